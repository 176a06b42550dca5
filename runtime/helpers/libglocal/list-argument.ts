import { badArgument } from './bad-argument.js';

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
