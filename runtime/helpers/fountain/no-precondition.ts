import { generateError } from '../generate-error.js';

export function noPrecondition(place: string): Error {
  return generateError(
    'no-precondition',
    `${place}: No pre-condition selects this alternative. Start it with a constraint, or mark the production (*).`,
  );
}
