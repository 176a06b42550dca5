import { generateError } from '../errors.js';

export function badArgument(value: unknown, id: string, name: string, expected: string): Error {
  const fault = value == null ? 'is missing' : `must be ${expected}`;
  return generateError('bad-argument', `${id}: The argument ${name} ${fault}.`);
}

export function stringArgument(value: unknown, id: string, name: string): string {
  if (typeof value === 'string') return value;
  throw badArgument(value, id, name, 'a string');
}

/** A safe integer prints with no exponent, so it needs no formatting. */
export function intArgument(value: unknown, id: string, name: string): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw badArgument(value, id, name, 'an integer');
}

export function floatArgument(value: unknown, id: string, name: string): number {
  if (typeof value === 'number') return value;
  throw badArgument(value, id, name, 'a number');
}

export function boolArgument(value: unknown, id: string, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw badArgument(value, id, name, 'true or false');
}

export function listArgument<Item>(
  value: unknown,
  id: string,
  name: string,
  read: (item: unknown) => Item,
): Item[] {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) {
    return [...(value as Iterable<unknown>)].map(read);
  }
  throw badArgument(value, id, name, 'a list');
}

export function objectArgument<Fields>(
  value: unknown,
  id: string,
  name: string,
  read: (fields: Record<string, unknown>) => Fields,
): Fields {
  if (typeof value === 'object' && value !== null) return read(value as Record<string, unknown>);
  throw badArgument(value, id, name, 'an object');
}

export function constrainArgument<Value>(
  value: Value,
  id: string,
  name: string,
  expected: string,
  holds: (value: Value) => boolean,
): Value {
  if (holds(value)) return value;
  throw badArgument(value, id, name, expected);
}

/** A value that is made of other values can double at each step, which the compiler cannot see. */
export function limitValue(text: string, from: string): string {
  if (text.length <= 2 ** 24) return text;
  throw generateError('text-too-long', `${from}: A value is longer than the limit of 16,777,216 characters.`);
}
