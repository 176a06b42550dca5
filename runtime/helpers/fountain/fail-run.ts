import { generateError } from '../generate-error.js';
import type { FountainWriter } from './writer.js';

/** Fails back to the nearest open choice, or throws if there is none. */
export function failRun(run: FountainWriter, place: string): false {
  if (run.openChoices > 0) return false;
  throw generateError('failure', `${place}: Failure: the constraints here cannot be met.`);
}
