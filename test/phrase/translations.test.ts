import { expect, test } from 'vitest';
import { analyse } from '../../compiler/analyse.js';
import { compile, enumerate, evaluate, inspect, trace } from '../../compiler/index.js';
import { memoryHost } from '../../compiler/source/memory-host.js';
import { seeded, unique } from '../../runtime/index.js';
import { bundle } from '../support/bundle.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';
import { catalogue, grammar } from './catalogue.js';

const GREET = grammar('main = {HI}, {WHO}!\nHI = Hi | Hello\nBYE = Bye {_now}\n_now = now');
const GERMAN = catalogue('de', ['HI = Hi | Hello', 'HI = Hallo | Moin | Servus']);
const inLocale = (locale, memory) => ({ locale, memory, random: () => 0 });

test('a call picks its locale, and anything unknown gives the source', async () => {
  const { main } = await evaluate([GREET, GERMAN, catalogue('pt_BR', ['HI=Hi|"Hello"', 'HI = Oi'])]);
  const locales = ['de', 'DE_at', undefined, 'pt', 'pt', 'fr', '', '!', '__proto__'];
  expect(locales.map((locale) => main({ WHO: 1 }, inLocale(locale)).slice(0, 2)).join(' ')).toBe(
    'Ha Ha Hi Oi Oi Hi Hi Hi Hi',
  );
  expect([main.weight, main.combinations]).toEqual([2, 2]);
  expect(unique(main, 3, {}, { locale: 'de', random: seeded(1) })).toHaveLength(3);
});

test('from names the locale of the source, which a catalogue may also have', async () => {
  const source = grammar('@translations "./po" from "de"\nmain = Tag');
  const swiss = catalogue('de_CH', ['main = Tag', 'main = Grüezi']);
  const texts = async (...catalogues) => {
    const { main } = await evaluate([source, ...catalogues]);
    return [undefined, 'de', 'de-CH', 'en'].map((locale) => main({}, { locale })).join();
  };
  expect(await texts(swiss, catalogue('en', ['main = Tag', 'main = Hi']))).toBe('Tag,Tag,Grüezi,Hi');
  expect(await texts(swiss, catalogue('de', ['main = Tag', 'main = Moin']))).toBe('Tag,Moin,Grüezi,Tag');
});

test("a translation's weights reach the rules that use it, in listings and traces too", async () => {
  const input = [grammar('main = {HI} | Yo\nHI = Hi | Hello'), GERMAN];
  expect((await enumerate(input, { locale: 'de' })).texts.map(({ chance }) => chance)).toEqual([
    0.25, 0.25, 0.25, 0.25,
  ]);
  expect(await trace(input, { locale: 'de', random: () => 0 })).toMatchObject({
    rule: 'main',
    children: [{ rule: 'HI', text: 'Hallo', filename: 'de.po', line: 5, column: 14, children: [] }],
  });
});

test("an entry serves each file that has its rules, with that file's locals and modifiers", async () => {
  const input = [
    grammar('@modifiers\nB = {_x}\n_x = a {_y}\n_y = elf', 'b.phr'),
    grammar('main = {B} {_x}\n_x = a {_y}\n_y = ox\n_y.s = oxes'),
    catalogue('de', ['_x = a {_y}', '_x = {_n} {_y.s}\n_n = zwei'], ['B = {_x}', 'B = {_n}{_x}\n_n = >']),
  ];
  expect((await evaluate(input)).main({}, inLocale('de'))).toBe('>zwei elves zwei oxes');
  expect(await warningsOf(input)).toEqual([]);
});

test('a translation may turn the order of two rules round, but an export may not recurse', async () => {
  const source = grammar('main = a{B}\nB = b\nC = c');
  const turned = catalogue('de', ['main = a{B}\nB = b', 'main = x\nB = y{main}']);
  expect((await evaluate([source, turned])).B({}, inLocale('de'))).toBe('yx');
  expect(await errorsOf([source, catalogue('de', ['C = c', 'C = {C}'])])).toEqual([
    expect.stringMatching(/^5:13 cycle/),
  ]);
});

test('a rule may be dropped, unless the locale still reaches it', async () => {
  const entry = (msgstr) => [GREET, catalogue('de', ['main = {HI}, {WHO}!\nHI = Hi | Hello', msgstr])];
  expect(await warningsOf(entry('main = Tag'))).toEqual([]);
  expect((await inspect(entry('main = Tag'))).locales[1].missing).toEqual(['BYE', '_now']);
  expect(await warningsOf(entry('main = {HI}'))).toEqual([
    expect.stringMatching(/^5:9 untranslated-rule: .* HI,/),
  ]);
});

test('a key that only a translation reads gets a warning, and joins the types that reach it', async () => {
  const input = [GREET, catalogue('de', ['HI = Hi | Hello', 'HI = {TITLE} {WHO}'])];
  const { exports, warnings } = await inspect(input);
  expect(warnings).toMatchObject([{ code: 'translation-key', filename: 'de.po', line: 5, column: 14 }]);
  expect(
    Object.fromEntries(exports.map(({ name, context }) => [name, context.map((key) => key.name).join()])),
  ).toEqual({
    BYE: '',
    HI: 'TITLE,WHO',
    main: 'TITLE,WHO',
    default: 'TITLE,WHO',
  });
});

test('of two entries for a rule the later wins, with a warning', async () => {
  const input = [GREET, GERMAN, { ...catalogue('de', ['HI = Hi | Hello', 'HI = Tach']), filename: 'mod.po' }];
  expect((await evaluate(input)).HI({}, inLocale('de'))).toBe('Tach');
  expect(await warningsOf(input)).toEqual(['5:9 replaced-rule: This HI replaces the one at de.po:5:9.']);
});

test('inspect lists what is missing and what is outdated', async () => {
  const german = catalogue(
    'de',
    ['main = another grammar', 'main = x'],
    ['main = {HI}, {WHO}!', 'main = {HI}!'],
    '#, fuzzy\nmsgid "HI = Hi | Hello"\nmsgstr "HI = Hallo"',
    ['BYE = Farewell', 'BYE = Ade'],
    ['_now = now', ''],
  );
  expect((await inspect([GREET, german])).locales).toEqual([
    { id: 'en', name: '', missing: [], outdated: [] },
    { id: 'de', name: '', missing: ['_now'], outdated: ['HI', 'BYE'] },
  ]);
  expect(await inspect([GREET])).not.toHaveProperty('locales');
});

test('a memory keeps the decks of each locale apart, in a format that never changes', async () => {
  const { main } = await evaluate([
    grammar('main = {A}{B}\n@deck A = a | b\n@deck B = d | e'),
    catalogue('pt_BR', 'msgid "@deck A = a | b"\nmsgstr "@deck A = \\"x\\" | y"\n"y"'),
  ]);
  const memory = { '@pt-br': [] };
  expect(['pt', 'en', 'pt-BR'].map((locale) => main({}, inLocale(locale, memory)))).toEqual([
    'xd',
    'ad',
    'yye',
  ]);
  expect(JSON.stringify(memory)).toBe(
    '{"@pt-br":{"$A":[924708721,0,1],"$B":[2782839440,0,1]},"$A":[2049273326,0],"$B":[2782839440,0]}',
  );
});

test('a rule that is the same in several locales is emitted once', async () => {
  const same = ['HI = Hi | Hello', 'HI = Grüß Gott | Servus'];
  const bye = ['BYE = Bye {_now}', 'BYE = Bye {_now}'];
  const { code } = await compile([
    GREET,
    catalogue('de', same, bye),
    catalogue('de_AT', same),
    catalogue('fr'),
  ]);
  expect(['Grüß', 'Hello', 'Bye '].map((text) => code.split(text).length - 1)).toEqual([1, 1, 1]);
});

test('an export that is not imported is shaken out in every locale', async () => {
  const app = project({
    'main.js': "export { BYE } from './a.phr';",
    'a.phr': `@translations "./po"\n${GREET.source}`,
    'po/de.po': catalogue(
      'de',
      ['HI = Hi | Hello', '@deck HI = Hallo | Moin'],
      ['_now = now', '_now = jetzt'],
    ).source,
  });
  const { code } = await bundle(app);
  expect(code).toContain('jetzt');
  expect(code).not.toMatch(/Hello|Moin|makeDeck|Memory/);
});

test('the locales option ships some, and reads no others', async () => {
  const input = [
    GREET,
    GERMAN,
    catalogue('fr', 'broken'),
    catalogue('pt_BR', ['HI = Hi | Hello', 'HI = Oi']),
  ];
  const { code, warnings } = await compile(input, { phrase: { locales: ['pt', 'ja'] } });
  expect([code.includes('Oi'), code.includes('Hallo')]).toEqual([true, false]);
  expect(warnings).toMatchObject([{ code: 'unknown-locale', message: expect.stringContaining('ja') }]);
  expect((await compile(input, { phrase: { locales: [] } })).code).toBe((await compile([GREET])).code);
});

test('the names in a catalogue are mentions of the same rules', async () => {
  const units = [GREET, catalogue('de', ['BYE = Bye {_now}', 'BYE = "{_now}" | {X}\nX = {HI}'])];
  const { definitions, references } = await analyse({ host: memoryHost(units), units }, {});
  const inCatalogue = [...definitions, ...references].filter(({ place }) => place.file.filename === 'de.po');
  const described = inCatalogue.map(({ place, table, key }) =>
    [place.file.text.slice(place.offset, place.end), table.get(key).place.file.filename].join(),
  );
  expect(described.join(' ')).toBe('BYE,a.phr X,de.po BYE,a.phr _now,a.phr _now,a.phr X,de.po HI,a.phr');
});

test('TypeScript output is sound', async () => {
  const input = [
    GREET,
    catalogue('de', ['HI = Hi | Hello', '@deck HI = {X} | b'], ['_now = now', '_now = x']),
  ];
  expect(project({ 'a.ts': (await compile(input, { format: 'ts' })).code }).tsc('a.ts')).toBe('');
});
