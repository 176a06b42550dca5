import { generateError } from '../generate-error.js';

export function multiplePreconditions(place: string): Error {
  return generateError(
    'multiple-preconditions',
    `${place}: Multiple pre-conditions hold in this choice. Make them exclusive, or mark the production (*).`,
  );
}
