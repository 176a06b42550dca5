import { capitaliseFirst } from '../capitalise-first.js';

/** A loop is quicker here than a regular expression, which is left only the rare kinds of space. */
export function capitaliseWords(text: string): string {
  let done = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code !== 32 && ((code > 32 && code < 160) || !/\s/.test(text.charAt(i)))) continue;
    done += capitaliseFirst(text.slice(from, i + 1));
    from = i + 1;
  }
  return done + capitaliseFirst(text.slice(from));
}
