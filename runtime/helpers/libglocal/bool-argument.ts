import { badArgument } from './bad-argument.js';

export function boolArgument(value: unknown, id: string, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw badArgument(value, id, name, 'true or false');
}
