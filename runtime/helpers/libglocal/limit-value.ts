import { generateError } from '../generate-error.js';

/** A value that is made of other values can double at each step, which the compiler cannot see. */
export function limitValue(text: string, from: string): string {
  if (text.length <= 2 ** 24) return text;
  throw generateError('text-too-long', `${from}: A value is longer than the limit of 16,777,216 characters.`);
}
