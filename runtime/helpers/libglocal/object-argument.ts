import { badArgument } from './bad-argument.js';

export function objectArgument<Fields>(
  value: unknown,
  id: string,
  name: string,
  read: (fields: Record<string, unknown>) => Fields,
): Fields {
  if (typeof value === 'object' && value !== null) return read(value as Record<string, unknown>);
  throw badArgument(value, id, name, 'an object');
}
