import { expect, test } from 'vitest';
import { evaluate, inspect } from '../../compiler/index.js';
import { compareVersions } from '../../compiler/languages/libglocal/analyse/compare-versions.js';
import { base, errorCodes, translation, warningCodes } from './support.js';

test('locales match by id, then by language, then fall back, message by message', async () => {
  const m = await evaluate([
    base(['a A#{.b}', 'b B']),
    translation('de_DE', ['a Ad#{.b}', 'b Bd']),
    translation('de_AT', 'b Bat'),
    translation('fr', 'b Bf'),
    translation('en_GB', 'b Bgb'),
  ]);
  const wanted = {
    DE_de: 'AdBd',
    'de-at': 'AdBat',
    de: 'AdBd',
    'de-CH': 'AdBd',
    fr_CA: 'ABf',
    'en-GB': 'ABgb',
    en_AU: 'AB',
    ja: 'AB',
    constructor: 'AB',
  };
  for (const [locale, text] of Object.entries(wanted)) expect(m.a({}, { locale }), locale).toBe(text);
  expect(m.default('app.a', {}, { locale: 'fr' })).toBe('ABf');
});

test('a later file wins, also over the base', async () => {
  const { m } = await evaluate([
    base('m base'),
    translation('de', 'm eins'),
    translation('DE', 'm zwei'),
    translation('en-us', 'm mine'),
  ]);
  expect([m({}, { locale: 'de' }), m(), m({}, { locale: 'ja' })]).toEqual(['zwei', 'mine', 'mine']);
});

test('outdated and stray translations are passed over, and inspect tells what is left', async () => {
  const files = [
    base(['a A', '  ~1.10', 'b B', '  ~1.10', 'c C', 'local:d D']),
    translation('de', ['a ${gone}', 'b neu', '  ~1.10', 'x y'], { version: '1.9' }),
  ];
  const m = await evaluate(files);
  expect([m.a({}, { locale: 'de' }), m.b({}, { locale: 'de' })]).toEqual(['A', 'neu']);
  expect(await warningCodes(files)).toEqual(['4:3 outdated-translation', '7:3 stray-translation']);
  expect((await inspect(files)).locales).toEqual([
    { id: 'en_US', name: 'Base', missing: [], outdated: [] },
    { id: 'de', name: 'Other', missing: ['app.c'], outdated: ['app.a'] },
  ]);
});

test('versions compare as in PHP', () => {
  const rising = [
    '1',
    '1.0-x',
    '1.0-dev',
    '1.0a1',
    '1.0-beta',
    '1.0RC1',
    '1.0rc2',
    '1.0',
    '1.0.0',
    '1.0pl1',
    '1.9',
    '1.10',
  ];
  for (const [i, a] of rising.entries()) {
    for (const [j, b] of rising.entries()) expect(compareVersions(a, b), `${a} ${b}`).toBe(Math.sign(i - j));
  }
});

test('a local message belongs to one language', async () => {
  const english = base(['a #{.own n=1}', 'b #{.own n=2}', 'local:own E${n}', '  $n int']);
  const m = await evaluate([
    english,
    translation('de', ['a #{.own n=3}#{.new s={!}}', 'local:own D${n}', 'local:new ${s}', '  $s']),
  ]);
  expect([m.a({}, { locale: 'de' }), m.b({}, { locale: 'de' })]).toEqual(['D3!', 'E2']);
  expect(await errorCodes([english, translation('de', 'a #{.own n=3}')])).toEqual(['4:5 local-message']);
});

test.each([
  [['m ${x}'], '4:5 unknown-argument'],
  [['m x', '  $x'], '5:5 unknown-argument'],
  [['m x', '  $n int'], '5:8 declaration-in-translation'],
  [['m x', '  $n = 1'], '5:10 declaration-in-translation'],
  [['m x', '  $n', '    @@ >0'], '6:7 misplaced-line'],
])('the translation %j is an error', async (lines, wanted) => {
  expect(await errorCodes([base(['m ${n}', '  $n int']), translation('de', lines)])).toEqual([wanted]);
});

test('a translation gives rules to a field, and follows its own case rules', async () => {
  const { m } = await evaluate([
    base(['m x', '  $o', '    $n int', '    $s']),
    translation('tr', ['m ${o.n @big={çok}} ${o.s case=upper}', '  $o', '    $n', '      @big >9']),
  ]);
  expect(m({ o: { n: 10, s: 'i' } }, { locale: 'tr' })).toBe('çok İ');
});

test('stdlib and required modules can be translated', async () => {
  const m = await evaluate([
    base(['m ${on} #{kit.ok} #{stdlib.ordinal ord=2}', '  $on bool'], { meta: ['require kit'] }),
    base('ok OK', { module: 'kit' }),
    translation('de', 'ok Gut', { module: 'kit' }),
    translation('de', ['bool.true ja', 'ordinal ${ord}.'], { module: 'stdlib' }),
  ]);
  expect([m.m({ on: true }), m.m({ on: true }, { locale: 'de' }), m.default('kit.ok')]).toEqual([
    'yes OK 2nd',
    'ja Gut 2.',
    'OK',
  ]);
  expect(Object.keys(m).sort()).toEqual(['default', 'm']);
});

test('modules and aliases must exist', async () => {
  expect(await errorCodes(base('m x', { meta: ['require kit', 'use app.n'] }))).toEqual([
    '3:1 unknown-module',
    '4:1 unknown-message',
  ]);
});

test('the locales option ships only some', async () => {
  const files = [
    base('m en'),
    translation('de_DE', 'm de'),
    translation('de_AT', 'm at'),
    translation('fr_FR', 'm fr'),
    translation('sv', 'm sv'),
  ];
  const options = { libglocal: { locales: ['de-DE', 'fr', 'ja'] } };
  const { m } = await evaluate(files, options);
  expect(['de_AT', 'fr', 'sv'].map((locale) => m({}, { locale }))).toEqual(['de', 'fr', 'en']);
  expect(await warningCodes(files, options)).toEqual(['1:1 unknown-locale']);
});

test("a translator's local message leaves a public one of the same id alone", async () => {
  const m = await evaluate([
    base(['title Shop', 'hi Hi']),
    translation('de', ['local:title Herr', 'hi Hallo #{.title}']),
  ]);
  expect([m.title({}, { locale: 'de' }), m.hi({}, { locale: 'de' })]).toEqual(['Shop', 'Hallo Herr']);
});
