import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const find = createRequire(import.meta.url).resolve;

function read<Data>(name: string): Data {
  return JSON.parse(readFileSync(find(`cldr-core/${name}.json`), 'utf8'));
}

function supplemental<Data>(name: string): Data {
  return read<{ supplemental: Data }>(`supplemental/${name}`).supplemental;
}

type Pair = [key: string, value: string];

const words = (pairs: Pair[]): string =>
  pairs
    .map((pair) => pair.join(':'))
    .join(' ')
    .toLowerCase();
const languageIn = (id: string): string => id.split('-')[0] as string;

function write(name: string, tables: Record<string, unknown>): void {
  const notice = '// From Unicode CLDR. Copyright © Unicode, Inc. Its licence is in NOTICE.\n';
  const code = Object.entries(tables).map(([table, value]) => {
    const type = typeof value === 'string' ? 'string' : 'Record<string, string>';
    return `export const ${table}: ${type} = ${JSON.stringify(value, null, 2)};\n`;
  });
  writeFileSync(`compiler/model/${name}.generated.ts`, notice + code.join(''));
}

/** Turns pairs of a key and a value into a table from each value to its keys, since many share one. */
function keysByValue(pairs: Pair[]): Record<string, string> {
  const table: Record<string, string> = {};
  for (const [key, value] of pairs) table[value] = value in table ? `${table[value]} ${key}` : key;
  return table;
}

function pluralRules(): Record<string, string> {
  type Plurals = { 'plurals-type-cardinal': Record<string, Record<string, string>> };
  const locales = Object.entries(supplemental<Plurals>('plurals')['plurals-type-cardinal']);
  return keysByValue(
    locales.map(([id, forms]) => [
      id.toLowerCase(),
      Object.entries(forms)
        .map(([form, rule]) => `${form.replace('pluralRule-count-', '')}: ${rule.replace(/@.*/, '').trim()}`)
        .filter((rule) => !rule.startsWith('other'))
        .join('; '),
    ]),
  );
}

function aliases(kind: 'languageAlias' | 'territoryAlias', shape: RegExp): Pair[] {
  type Aliases = { metadata: { alias: Record<typeof kind, Record<string, { _replacement: string }>> } };
  return Object.entries(supplemental<Aliases>('aliases').metadata.alias[kind])
    .filter(([id]) => shape.test(id))
    .map(([id, { _replacement }]) => [id, _replacement.replaceAll(' ', ',')]);
}

/**
 * Those of the languages that have a two-letter code, a CLDR locale, plural rules or several scripts. The other 6,800
 * would matter only to a grammar that has two translations into one of them.
 */
function likelySubtags(all: Pair[], withPlurals: string[]): Pair[] {
  const { full } = read<{ availableLocales: { full: string[] } }>('availableLocales').availableLocales;
  const notable = all.map(([id]) => id).filter((id) => id.length !== 3);
  const kept = new Set([...full, ...withPlurals, ...notable].map(languageIn));
  return all
    .filter(([id]) => kept.has(languageIn(id)) && languageIn(id) !== 'und')
    .map(([id, completed]) => [id, completed.replace(/^\w+-/, '')]);
}

function countryLanguages(all: Pair[], languageAliases: Pair[]): Pair[] {
  const languages = new Set([...all, ...languageAliases].map(([id]) => id));
  return all
    .filter(([id]) => /^und-[A-Z]{2}$/.test(id))
    .map(([id, completed]): Pair => [id.slice(4).toLowerCase(), languageIn(completed).replace(/^nb$/, 'no')])
    .filter(([country, language]) => !languages.has(country) && language !== 'en');
}

/** Cuts CLDR down to what the compiler reads, so that no text depends on an engine's version of it. */
export function extractCldr(): void {
  const likely = Object.entries(
    supplemental<{ likelySubtags: Record<string, string> }>('likelySubtags').likelySubtags,
  );
  const plurals = pluralRules();
  const languageAliases = aliases('languageAlias', /^[a-z]{2,3}$/);
  write('cldr', {
    PLURAL_RULES: plurals,
    // The likely language of an undetermined one is English.
    LANGUAGE_ALIASES: words([...languageAliases, ['und', 'en']]),
    REGION_ALIASES: words(aliases('territoryAlias', /^(?:[A-Z]{2}|\d{3})$/)),
    LIKELY_SUBTAGS: words(likelySubtags(likely, Object.values(plurals).join(' ').split(' '))),
    COUNTRY_LANGUAGES: words(countryLanguages(likely, languageAliases)),
  });
}
