const listFormats: Record<string, Intl.ListFormat> = {};

/** "a, b, and c", as a locale writes it. */
export function joinList(items: readonly string[], word: string, tag: string): string {
  const key = `${tag} ${word}`;
  listFormats[key] ??= new Intl.ListFormat([tag, 'en'], {
    type: word === 'or' ? 'disjunction' : 'conjunction',
  });
  return listFormats[key].format(items);
}
