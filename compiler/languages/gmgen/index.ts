import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { startOf } from '../../source/source-file.js';
import type { Job, Program } from '../language.js';
import { findDataObjects } from './data/data-objects.js';
import { buildLibrary, type Library } from './data/library.js';
import { lower } from './lower/index.js';
import { type GmgenOptions, withDefaults } from './options.js';
import { reportMissingKeys } from './report-missing-keys.js';
import { reportOverlaps } from './report-overlaps.js';
import { resolve } from './resolve/index.js';

export function compile(job: Job<GmgenOptions>): Program | undefined {
  const { reporter } = job;
  const library = buildLibrary(findDataObjects(job), reporter);
  const keys = resolve(library, reporter);
  // What could not be read may well hold the keys that seem to be missing.
  if (reporter.errorCount > 0) return undefined;

  reportMissingKeys(keys, reporter);
  reportOverlaps(keys, reporter);
  const start = findStart(library, job);
  return lower(
    keys,
    start === undefined ? start : keys.known.get(start),
    withDefaults(job.options),
    reporter,
  );
}

function findStart(
  { entries, start: first }: Library,
  { start, sources, reporter }: Job<unknown>,
): string | undefined {
  const place = startOf(sources[0]);
  if (start === undefined) {
    if (first === undefined) {
      reporter.warning(
        'no-start',
        place,
        'No data object has templates, so the module has no default export.',
      );
    }
    return first;
  }
  if (entries.has(start)) return start;
  const hint = didYouMean(nearMissFinder(entries.keys())(start));
  reporter.error('unknown-start', place, `The start key ${start} does not exist.${hint}`);
  return undefined;
}
