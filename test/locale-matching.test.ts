import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { declareConstant } from '../compiler/emit/code.js';
import { localeFinder } from '../compiler/emit/locale-finder.js';
import { printModule } from '../compiler/emit/print-module.js';
import { evaluate } from '../compiler/index.js';
import { pluralFormOf } from '../compiler/model/plural-rules.js';
import { localeTag } from '../runtime/helpers/locales.js';
import { seeded } from '../runtime/index.js';
import { bestLocaleByIntl } from './support/intl-locales.js';

const cldr = (name) => createRequire(import.meta.url)(`cldr-core/${name}.json`);
const { languageAlias, territoryAlias } = cldr('supplemental/aliases').supplemental.metadata.alias;
const LOCALES = [
  ...cldr('availableLocales').availableLocales.full,
  ...cldr('defaultContent').defaultContent,
  ...Object.keys(cldr('supplemental/likelySubtags').supplemental.likelySubtags).filter((id) =>
    /^(?!und)\w+-/.test(id),
  ),
];
const ALIASES = Object.keys(languageAlias).filter((id) => /^[a-z]{2,3}$/.test(id));
const ODD =
  `enws ENWS und POSIX C pt- pt--BR de-a de-DE-DE de-toolongsubtag zh-cmn de-1996 de-CH-1996 de-x-mine
  de-u-co-phonebk DE_at de_DE.UTF-8 de_DE@euro sr@latin sr_RS.UTF-8@latin sr-Cyrl@latin uz@cyrillic ca@valencia
  ca_ES@valencia ca-valencia-u-nu-latn ks@devanagari zh-Zzzz-TW zh-Latn sr-ZZ sh-RS prs-IR nob-NO constructor`.split(
    /\s+/,
  );

// Another version of CLDR differs in a few locales, which is why we pin ours.
const hasOurCldr = process.versions.cldr?.split('.')[0] === cldr('package').version.split('.')[0];

function differences(ids, askedIds) {
  const tags = ids.map(localeTag);
  const declaration = declareConstant(
    'find',
    localeFinder(tags, (tag) => tags.indexOf(tag) + 1),
  );
  const options = { filename: 'a', format: 'js', packaging: { kind: 'body' } };
  const { find } = new Function(printModule([{ name: 'find', declaration }], options))();
  return askedIds
    .map((asked) => ({
      ids: `${ids}`,
      asked,
      ours: tags[find(asked) - 1],
      intl: bestLocaleByIntl(tags, asked),
    }))
    .filter(({ ours, intl }) => ours !== intl);
}

test.runIf(hasOurCldr)("matching gives what Intl does, among each language's locales in CLDR", () => {
  const random = seeded(1);
  const languageOf = (id) => new Intl.Locale(id).maximize().language.replace(/^nb$/, 'no');
  const byLanguage = new Map();
  for (const id of new Set([...LOCALES, ...ALIASES]))
    byLanguage.set(languageOf(id), [...(byLanguage.get(languageOf(id)) ?? []), id]);
  const languages = new Set(LOCALES.map(languageOf));
  expect(languages.size).toBeGreaterThan(300);

  const wrong = [...languages].flatMap((language) => {
    const ids = byLanguage.get(language);
    const some = () => Array.from({ length: 2 + 3 * random() }, () => ids[Math.floor(random() * ids.length)]);
    const asked = [...ids, 'zu-ZA', ...['US', 'Latn', 'Cyrl-RU', '419'].map((each) => `${language}-${each}`)];
    const sets = [
      ids,
      ...ids.map((id) => [id]).slice(0, 2),
      ...Array.from({ length: Math.min(ids.length, 12) }, some),
    ];
    return sets.flatMap((each) => differences(each, asked));
  });
  expect(wrong.slice(0, 10)).toEqual([]);
});

test.runIf(hasOurCldr)(
  'so it does for every locale and alias, for old and numeric regions, and for odd ids',
  () => {
    const ids =
      `en_US en_GB enws de de_CH de-CH-1996 no nb_NO nn zh_CN zh_TW zh-HK sr sr@latin sr_ME pt pt_PT es_ES es-419
    ca ca@valencia uz uz@cyrillic ks@devanagari iw tl fa prs ru_RU ru_UA hy_AM hy_RU`.split(/\s+/);
    const regions = Object.keys(territoryAlias).filter((code) => /^([A-Z]{2}|\d{3})$/.test(code));
    const withRegions = ['en', 'zh', 'sr', 'ru', 'hy'].flatMap((language) =>
      regions.map((region) => `${language}-${region}`),
    );
    expect(differences(ids, [...ids, ...LOCALES, ...ALIASES, ...withRegions, ...ODD]).slice(0, 10)).toEqual(
      [],
    );
  },
);

test.runIf(hasOurCldr)('every locale and alias has the plural rules that Intl gives it', () => {
  const wrong = [...LOCALES, ...ALIASES].filter((id) => {
    const rules = new Intl.PluralRules([new Intl.Locale(id).baseName, 'en']);
    return [0, 1, 1.5, 2, 3, 5, 11, 21, 1e6].some((n) => pluralFormOf(localeTag(id), n) !== rules.select(n));
  });
  expect(wrong).toEqual([]);
});

test('each message matches among the locales that have it', async () => {
  const file = (head, id, names) => ({
    filename: `${id}.lang`,
    source: `${head} ${id} X\nversion 1\nmessages app\n${names.map((name) => ` ${name} ${id}\n`).join('')}`,
  });
  const { all, brazil, portugal, none } = await evaluate([
    file('base lang', 'en', ['all', 'brazil', 'portugal', 'none']),
    file('lang', 'pt_BR', ['all', 'brazil']),
    file('lang', 'pt_PT', ['all', 'portugal']),
    file('lang', 'de', ['all', 'none']),
  ]);
  const texts = (locale) => [all, brazil, portugal, none].map((message) => message({}, { locale })).join(' ');
  expect(['pt', 'pt-PT', 'de-AT', 'fr'].map(texts)).toEqual([
    'pt_BR pt_BR pt_PT en',
    'pt_PT pt_BR pt_PT en',
    'de en en de',
    'en en en en',
  ]);
});
