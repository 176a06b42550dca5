import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { base, errorCodes, message, translation, warningCodes } from './support.js';

async function translated(locale, text, ...lines) {
  const { m } = await evaluate([base(['m x', ...lines]), translation(locale, `m ${text}`)]);
  return (args) => m(args, { locale });
}

test.each([
  ['zh_CN zh_TW', 'zh-MO', 'zh_TW'],
  ['zh_CN', 'zh-TW', 'zh_CN'],
  ['pt_AO pt_BR pt_PT', 'pt', 'pt_BR'],
  ['es_AR es es_ES', 'es-MX', 'es'],
  ['es_AR es_MX', 'es-Latn-MX', 'es_MX'],
  ['nb_NO', 'no', 'nb_NO'],
  ['id_ID', 'in', 'id_ID'],
  ['enws', 'ENWS', 'enws'],
  ['de_DE', 'de DE', 'base'],
  ['en_GB', 'en', 'base'],
])('among %s, %s gets %s', async (ids, locale, expected) => {
  const { m } = await evaluate([base('m base'), ...ids.split(' ').map((id) => translation(id, `m ${id}`))]);
  expect([m({}, { locale }), m({}, { locale })]).toEqual([expected, expected]);
});

test('a message that the best locale lacks comes from the next best', async () => {
  const files = [translation('zh_CN', 'm CN'), translation('zh_HK', 'n HK'), translation('zh_TW', 'm TW')];
  expect((await evaluate([base(['m x', 'n y']), ...files])).m({}, { locale: 'zh-HK' })).toBe('TW');
});

test('a plural follows the number as it is shown, and @other takes the rest', async () => {
  const m = await message([
    'm ${n sig=1 rpad=r @one={${1} cup} @other={${1} cups}}',
    '  $n float',
    '  $r int = 0',
  ]);
  expect([1.4, -1, 1.5, Infinity].map((n) => m({ n }))).toEqual(['1 cup', '-1 cup', '2 cups', '∞ cups']);
  expect(m({ n: 1, r: 2 })).toBe('1.00 cups');
  const czech = await translated('cs', '${n rpad=1 @one={A} @many={B} @other={C}}', '  $n float');
  expect(czech({ n: 1 })).toBe('B');
  const written = await message(['m ${n @other={big}}', '  $n int', '    @other >5']);
  expect([written({ n: 6 }), written({ n: 2 })]).toEqual(['big', '2']);
});

test('English ordinals are those of CLDR', async () => {
  const m = await message(['m #{stdlib.ordinal ord=n}', '  $n int']);
  const rules = new Intl.PluralRules('en', { type: 'ordinal' });
  const endings = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
  for (let n = -230; n < 230; n++) expect(m({ n })).toBe(n + endings[rules.select(n)]);
});

test.each([
  ['ru', '${n @one={A} @few={B}}', 'int', /missing-form: There is no text for @many,/],
  ['ru', '${n @one={A} @few={B} @many={C}}', 'float', /missing-form: There is no text for @other,/],
  ['jp', '${n @one={A} @={B}}', 'int', /unknown-language.*Did you mean ja/],
  ['it', 'Ciao $n!', 'int', /^4:10 bare-argument/],
  ['it', '#{stdlib.ordinal ord=n}', 'int', /english-ordinal/],
  ['ru', '${n @one={A} @few={B} @many={C}} \\$n $5', 'int', /^$/],
])('in %s, %s for an %s', async (locale, text, type, expected) => {
  const warnings = await warningsOf([base(['m x', `  $n ${type}`]), translation(locale, `m ${text}`)]);
  expect(warnings.join()).toMatch(expected);
});

test.each([
  ['en', 'ǆungla', 'ǅungla'],
  ['en', 'ßa', 'Ssa'],
  ['en', '“ﬂy”', '“Fly”'],
  ['en', 'ᾳδω', 'ᾼδω'],
  ['el', 'ώρα', 'Ώρα'],
  ['ka', 'ენა', 'ენა'],
  ['nl', 'ijzer', 'IJzer'],
  ['tr', 'iyi', 'İyi'],
])('in %s, ucfirst makes %s %s', async (locale, s, expected) => {
  expect((await translated(locale, '${s case=ucfirst}', '  $s'))({ s })).toBe(expected);
});

test('numbers and lists as a locale writes them', async () => {
  const numbers = await translated('de', '${n format=locale rpad=2 @={${1} €}}', '  $n float');
  expect([-1234.5, NaN].map((n) => numbers({ n }))).toEqual(['-1.234,50 €', 'N/A €']);
  expect((await translated('es', '${l join=or}', '  $l list:int'))({ l: [1, 2, 3] })).toBe('1, 2 o 3');
  const wrong = base(['m ${l join=but} ${l join=or delim={,}} ${l format=roman}', '  $l list:int']);
  expect(await errorCodes(wrong)).toEqual(['4:9 bad-attribute', '4:23 bad-attribute', '4:53 bad-attribute']);
});

test('module: hides a message from other modules, dynamic references too', async () => {
  const library = base(['module:hidden here', 'open #{$id}', '  $id'], { module: 'lib' });
  const app = (lines) => [base(lines, { meta: ['require lib'] }), library];
  expect(await errorCodes(app('m #{lib.hidden}'))).toEqual(['5:5 local-message']);
  const { m, through } = await evaluate(app(['m #{$id}', '  $id', 'through #{lib.open id {lib.hidden}}']));
  expect(through()).toBe('here');
  expect(() => m({ id: 'lib.hidden' })).toThrow('There is no message');
});

test('ienum takes any case, and is quoted as written', async () => {
  const m = await message(['m ${s}', '  $s', '    ienum İzmir', '    ienum Straße']);
  expect(['İZMİR', 'izmir', 'STRASSE'].map((s) => m({ s }))).toEqual(['İZMİR', 'izmir', 'STRASSE']);
  expect(() => m({ s: 'x' })).toThrow('"İzmir" in any case');
});

test.each([
  [['m ${s}', '  $s string foo'], 'A default is written = {foo}.'],
  [
    ['m ${l delm={x}}', '  $l list:string'],
    'The type list:string has no attribute delm. Did you mean delim?',
  ],
  [['m ${\u00adwho}'], 'invisible character (U+00AD)'],
])('%j is explained', async (lines, expected) => {
  expect((await errorsOf(base(lines))).join()).toContain(expected);
});

test('a translation whose messages line names no module is told so', async () => {
  const bare = { filename: 'de.lang', source: 'lang de Deutsch\nversion 2.0\nmessages\n  m x' };
  expect(await errorsOf([base('m x'), bare])).toEqual([expect.stringMatching(/^3:1 .*name of the module/)]);
  expect(await warningCodes([base('m x'), translation('de', 'm y')])).toEqual([]);
});
