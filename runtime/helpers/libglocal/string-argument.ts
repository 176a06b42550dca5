import { badArgument } from './bad-argument.js';

export function stringArgument(value: unknown, id: string, name: string): string {
  if (typeof value === 'string') return value;
  throw badArgument(value, id, name, 'a string');
}
