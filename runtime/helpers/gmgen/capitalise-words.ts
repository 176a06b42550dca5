import { capitaliseFirst } from './capitalise-first.js';

/** A loop is quicker here than `replace` with a callback. */
export function capitaliseWords(text: string): string {
  const space = /\s+/g;
  let done = '';
  let from = 0;
  for (; space.test(text); from = space.lastIndex) done += capitaliseFirst(text.slice(from, space.lastIndex));
  return done + capitaliseFirst(text.slice(from));
}
