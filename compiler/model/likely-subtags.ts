// CLDR's aliases and likely subtags: https://unicode.org/reports/tr35/#Likely_Subtags
import { subtagsOf } from '../../runtime/helpers/locales.js';
import { remember } from '../remember.js';
import { COUNTRY_LANGUAGES, LANGUAGE_ALIASES, LIKELY_SUBTAGS, REGION_ALIASES } from './cldr.generated.js';

/** A locale with what CLDR adds. What is not known is empty, and so is a `region` that was not written. */
export interface CompletedLocale {
  language: string;
  script: string;
  region: string;
  likelyRegion: string;
}

const tables = new Map<string, Map<string, string>>();

/** A table is stored as one string of `key:value` words, which costs nothing until it is read. */
function table(words: string): Map<string, string> {
  return remember(
    tables,
    words,
    () => new Map(words.split(' ').map((word) => word.split(':') as [string, string])),
  );
}

function likely(tag: string): { script: string; region: string } | undefined {
  const [script, region = ''] = table(LIKELY_SUBTAGS).get(tag)?.split('-') ?? [];
  return script ? { script, region } : undefined;
}

/** The tag that replaces a language's old or long code: `he` for `iw` and `heb`, and `sr-latn` for `sh`. */
const replacementOf = (spelling: string): string => table(LANGUAGE_ALIASES).get(spelling) ?? spelling;

/** The same for all of a language's codes. `nb` and `no` are one language. */
export function languageOf(spelling: string): string {
  const language = replacementOf(spelling).split('-')[0] as string;
  return language === 'nb' ? 'no' : language;
}

export function completeLocale(spelling: string, writtenScript = '', writtenRegion = ''): CompletedLocale {
  const language = languageOf(spelling);
  const implied = subtagsOf(replacementOf(spelling));
  const usual = likely(language) ?? { script: '', region: '' };
  const given = writtenScript || implied.script;
  // A country that has split stands for the part where the language is at home.
  const parts = table(REGION_ALIASES).get(writtenRegion)?.split(',') ?? [writtenRegion || implied.region];
  const home = (likely(`${language}-${given}`) ?? usual).region;
  const region = parts.includes(home) ? home : (parts[0] as string);
  const script = given && given !== 'zzzz' ? given : (likely(`${language}-${region}`) ?? usual).script;
  return { language, script, region, likelyRegion: (likely(`${language}-${script}`) ?? usual).region };
}

/** Every code of a language. */
export function spellingsOf(language: string): string[] {
  const all = new Set([language, 'nb', ...table(LANGUAGE_ALIASES).keys()]);
  return [...all].filter((spelling) => languageOf(spelling) === language);
}

/** The regions that change a language's likely script, such as `tw` for `zh`. */
export function regionsWithOwnScript(language: string): string[] {
  const tags = [...table(LIKELY_SUBTAGS).keys()].filter((tag) => tag.startsWith(`${language}-`));
  return tags.map((tag) => subtagsOf(tag).region).filter(Boolean);
}

/** These regions, and the old and numeric codes that may stand for them. */
export function withRegionAliases(regions: readonly string[]): string[] {
  const aliases = [...table(REGION_ALIASES)].filter(([, parts]) =>
    parts.split(',').some((part) => regions.includes(part)),
  );
  return [...new Set([...regions, ...aliases.map(([alias]) => alias)])];
}

/** The main language of a country, if its code is no language's and that language is not English. */
export function languageOfCountry(code: string): string | undefined {
  return table(COUNTRY_LANGUAGES).get(code);
}
