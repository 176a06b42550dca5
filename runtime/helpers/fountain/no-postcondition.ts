import { generateError } from '../generate-error.js';

export function noPostcondition(place: string): Error {
  return generateError(
    'no-postcondition',
    `${place}: No postconditions defined for this Loop. Follow it with the constraint that ends it.`,
  );
}
