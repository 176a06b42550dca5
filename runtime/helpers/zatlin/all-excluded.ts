import { generateError } from '../generate-error.js';

export function allExcluded(place: string): Error {
  return generateError('all-excluded', `${place}: Zatlin 2000: All 100 attempts were excluded.`);
}
