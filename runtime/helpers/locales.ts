/** One spelling for every id of a locale, gettext's `language_REGION.charset@variant` too. Memories store it. */
export function localeTag(id: string): string {
  const [main = '', variant] = id.toLowerCase().split('@');
  const [language, ...rest] = main.replace(/\..*/, '').split(/[-_]/);
  const script = variant === 'latin' ? '-latn' : variant === 'cyrillic' ? '-cyrl' : '';
  return [language + script, ...rest, ...(variant && !script ? [variant] : [])].join('-');
}

/** The language that an id starts with, unless the id is malformed. */
export function languageIn(id: string): string | undefined {
  return /^([a-z]+)(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(-\w{5,8}|-\d\w{3})*(-\w(-\w{1,8})+)?([.@]|$)/.exec(
    id.toLowerCase().replace(/_/g, '-'),
  )?.[1];
}

/** What follows the language in a tag. Each is empty where it is not written. */
export function subtagsOf(tag: string): { script: string; region: string; variant: string } {
  const [, script = '', region = '', variant = ''] =
    /^[^-]*(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-(.*)|$)/s.exec(tag) ?? [];
  return { script, region, variant };
}

/** Makes `find` quick. It remembers only so many answers, since locales may come from strangers. */
export function localeMatcher(find: (id: string) => number): (asked: string | undefined) => number {
  const known = new Map<string, number>();
  return (asked) => {
    if (!asked) return 0;
    let index = known.get(asked);
    if (index === undefined) {
      if (known.size > 200) known.clear();
      index = find(`${asked}`);
      known.set(asked, index);
    }
    return index;
  };
}
