import type { Program } from '../../emit/module.js';
import { startOf } from '../../source/source-file.js';
import type { Job } from '../language.js';
import { reportUnknownStart } from '../report-unknown-start.js';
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

function findStart({ entries, start: first }: Library, job: Job<unknown>): string | undefined {
  const start = job.start ?? first;
  if (start === undefined) {
    const message = 'No data object has templates, so the module has no default export.';
    job.reporter.warning('no-start', startOf(job.sources[0]), message);
  } else if (!entries.has(start)) {
    reportUnknownStart(job, 'key', entries.keys());
  }
  return start;
}
