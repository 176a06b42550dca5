import type { Diagnostic } from '../source/diagnostics.js';
import { didYouMean } from '../source/near-miss.js';
import { startOf } from '../source/source-file.js';
import type { Job } from './job.js';
import type { Named, NameTable } from './names.js';

interface StartRules<Rule extends Named> {
  /** Those that the `start` option may name, and the language's word for one. */
  table: NameTable<Rule>;
  noun: string;
  /** The start without that option, and what to say if there is none. */
  usual: Rule | undefined;
  missing?: [severity: Diagnostic['severity'], code: string, message: string];
}

/** The rule that the default export starts at. */
export function findStart<Rule extends Named>(
  job: Job,
  { table, noun, usual, missing }: StartRules<Rule>,
): Rule | undefined {
  const { start, sources, reporter } = job;
  const found = start === undefined ? usual : table.get(start);
  if (found || !reporter.isWhole) return found;
  const place = startOf(sources[0]);
  if (start !== undefined)
    reporter.error(
      'unknown-start',
      place,
      `There is no ${noun} ${start} to start at.${didYouMean(table.nearMiss(start))}`,
    );
  else if (missing) reporter[missing[0]](missing[1], place, missing[2]);
  return undefined;
}
