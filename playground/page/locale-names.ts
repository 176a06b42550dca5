// The browser knows the names of languages, so the page holds only some codes to suggest.

interface Locale {
  id: string;
  name: string;
}

const SUGGESTED =
  `af ar be bg bn ca cs cy da de el en eo es et eu fa fi fil fr ga gl he hi hr hu hy id is it ja ka kk ko
la lt lv mk ms nb nl pl pt pt-BR ro ru sk sl sq sr sv sw ta te th tr uk ur vi zh zh-Hant`.split(/\s/);

function nameOf(id: string, language: string): string | undefined {
  try {
    return new Intl.DisplayNames(language, { type: 'language', fallback: 'none' }).of(id);
  } catch {
    return undefined;
  }
}

export function suggestedLocales(): Locale[] {
  return SUGGESTED.map((id) => ({ id, name: nameOf(id, 'en') ?? id })).sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}

/** By its English name, its own, or its code. */
export function findLocale(typed: string): Locale | undefined {
  const wanted = typed.trim().toLowerCase();
  const isNamed = ({ id, name }: Locale): boolean =>
    [name, nameOf(id, id)].some((each) => each?.toLowerCase() === wanted);
  const suggested = suggestedLocales().find(isNamed);
  if (suggested) return suggested;
  const tag = wanted.replaceAll('_', '-');
  const name = /^[a-z]{2,3}(?:-|$)/.test(tag) ? nameOf(tag, 'en') : undefined;
  return name ? { id: String(new Intl.Locale(tag)), name } : undefined;
}
