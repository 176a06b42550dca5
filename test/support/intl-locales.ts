// Locale matching by `Intl`, as modules once did it at run time. The compiled matching is held to it.
import { remember } from '../../compiler/remember.js';
import { localeTag } from '../../runtime/helpers/locales.js';

/** A locale with what CLDR's aliases and likely subtags add. `region` is there only if it was written. */
interface CompletedLocale {
  language: string;
  script: string | undefined;
  region: string | undefined;
  likelyRegion: string | undefined;
}

const completed = new Map<string, CompletedLocale | undefined>();
const completeLocale = (tag: string) => remember(completed, tag, complete);

function complete(tag: string): CompletedLocale | undefined {
  try {
    const written = new Intl.Locale(tag);
    const { language, script } = written.maximize();
    const likelyRegion = new Intl.Locale(language, script ? { script } : {}).maximize().region;
    return { language: language === 'nb' ? 'no' : language, script, region: written.region, likelyRegion };
  } catch {
    return undefined;
  }
}

/** A tag's language, script and region, and then its variant. */
function splitVariant(tag: string): string[] {
  return /^([^-]*(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?)(-.*|$)/s.exec(tag)?.slice(1) ?? [];
}

/** The tag that serves the asked locale best, if any is of its language. Of equals it takes the first. */
export function bestLocaleByIntl(tags: readonly string[], asked: string): string | undefined {
  const tag = localeTag(asked);
  const [base = '', variant] = splitVariant(tag);
  // gettext's variants, such as @euro, need not be well-formed subtags.
  const wanted = completeLocale(asked.includes('@') ? base : asked.replace(/\..*/, '').replace(/_/g, '-'));
  const ranks = tags.map((each): number => {
    if (each === tag) return 99;
    const [ownBase = '', ownVariant] = splitVariant(each);
    const own = completeLocale(ownBase);
    if (!own || own.language !== wanted?.language) return 0;
    const { script, region, likelyRegion } = own;
    return (
      (!ownVariant ? 10 : ownVariant === variant ? 20 : 0) +
      (script === wanted.script ? 5 : 1) +
      (!region ? 2 : region === wanted.region ? 3 : Number(region === likelyRegion))
    );
  });
  return tags[ranks.indexOf(Math.max(1, ...ranks))];
}
