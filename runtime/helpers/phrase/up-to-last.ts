/** No match ends after the last `closer`, and a search there would run to the end from every opener. */
export function upToLast(text: string, closer: string, rewrite: (text: string) => string): string {
  const at = text.lastIndexOf(closer);
  return at < 0 ? text : rewrite(text.slice(0, at + closer.length)) + text.slice(at + closer.length);
}
