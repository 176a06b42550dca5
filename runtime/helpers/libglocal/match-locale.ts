/** The locale with this id, or else the first of its language. The usual spellings take one look-up. */
export function matchLocale(locales: Map<string, string>, asked: string | undefined): string | undefined {
  if (!asked) return undefined;
  const known = locales.get(asked);
  if (known) return known;
  const id = `${asked}`.toLowerCase().replaceAll('_', '-');
  return locales.get(id) ?? locales.get(id.split('-')[0] as string);
}
