import { badArgument } from './bad-argument.js';

export function floatArgument(value: unknown, id: string, name: string): number {
  if (typeof value === 'number') return value;
  throw badArgument(value, id, name, 'a number');
}
