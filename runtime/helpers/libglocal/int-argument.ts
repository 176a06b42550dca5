import { badArgument } from './bad-argument.js';

/** A safe integer prints with no exponent, so it needs no formatting. */
export function intArgument(value: unknown, id: string, name: string): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw badArgument(value, id, name, 'an integer');
}
