import type { Job } from '../../../model/job.js';
import { findDataObjects } from './data-objects.js';
import type { Library } from './library.js';
import { buildLibrary } from './library.js';

/** Reads the JSON. Its strings are parsed only once the keys are known, since those decide what is syntax. */
export function parse(job: Job): Library {
  return buildLibrary(findDataObjects(job), job.reporter);
}
