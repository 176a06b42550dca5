import { generateError } from '../generate-error.js';

export function unknownProduction(start: unknown): Error {
  return generateError('unknown-start', `The start production ${String(start)} does not exist.`);
}
