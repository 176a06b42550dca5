/** A locale with what CLDR's aliases and likely subtags add. `region` is there only if it was written. */
interface CompletedLocale {
  language: string;
  script: string | undefined;
  region: string | undefined;
  likelyRegion: string | undefined;
}

export function completeLocale(id: string): CompletedLocale | undefined {
  try {
    const written = new Intl.Locale(id.replaceAll('_', '-'));
    const { language, script } = written.maximize();
    const likelyRegion = new Intl.Locale(language, script ? { script } : {}).maximize().region;
    return { language: language === 'nb' ? 'no' : language, script, region: written.region, likelyRegion };
  } catch {
    return undefined;
  }
}

/** The id that serves the asked locale best, if any is of its language. Of equals it takes the first. */
export function bestLocale(ids: readonly string[], asked: string): string | undefined {
  const key = (id: string): string => id.toLowerCase().replaceAll('_', '-');
  const wanted = completeLocale(asked);
  const ranks = ids.map((id): number => {
    if (key(id) === key(asked)) return 9;
    const own = completeLocale(id) ?? completeLocale(key(id).split('-')[0] as string);
    if (!own || own.language !== wanted?.language) return 0;
    const { script, region, likelyRegion } = own;
    return (
      (script === wanted.script ? 5 : 1) +
      (!region ? 2 : region === wanted.region ? 3 : Number(region === likelyRegion))
    );
  });
  return ids[ranks.indexOf(Math.max(1, ...ranks))];
}

/** Makes a quick `bestLocale`. It remembers only so many answers, since locales may come from strangers. */
export function localeMatcher(ids: readonly string[]): (asked: string | undefined) => string | undefined {
  const known = new Map<string, string>();
  return (asked) => {
    if (!asked) return undefined;
    let id = known.get(asked);
    if (id === undefined) {
      if (known.size > 200) known.clear();
      id = bestLocale(ids, `${asked}`) ?? '';
      known.set(asked, id);
    }
    return id;
  };
}
