/** `tag` is given for the few languages that have case rules of their own. */
export function changeCase(text: string, mode: string, tag?: string): string {
  if (mode === 'lower') return tag ? text.toLocaleLowerCase(tag) : text.toLowerCase();
  if (mode === 'upper') return tag ? text.toLocaleUpperCase(tag) : text.toUpperCase();
  // The first letter may follow the marks of spans.
  return text.replace(/[^\ufdd0-\ufdef]/u, (first) => changeCase(first, 'upper', tag));
}
