import { generateError } from '../generate-error.js';

export function badArgument(value: unknown, id: string, name: string, expected: string): Error {
  const fault = value == null ? 'is missing' : `must be ${expected}`;
  return generateError('bad-argument', `${id}: The argument ${name} ${fault}.`);
}
