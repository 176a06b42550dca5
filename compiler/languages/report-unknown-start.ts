import { didYouMean, nearMissFinder } from '../source/near-miss.js';
import { startOf } from '../source/source-file.js';
import type { Job } from './language.js';

/** Reports that the `start` option is none of `names`. `noun` is the language's word for a rule that can start. */
export function reportUnknownStart(job: Job<unknown>, noun: string, names: Iterable<string>): void {
  const { start = '', sources, reporter } = job;
  const hint = didYouMean(nearMissFinder(names)(start));
  reporter.error('unknown-start', startOf(sources[0]), `There is no ${noun} ${start} to start at.${hint}`);
}
