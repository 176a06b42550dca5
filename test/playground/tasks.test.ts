import { expect, test } from 'vitest';
import { LANGUAGES } from '../../compiler/tools.js';
import { EXAMPLES } from '../../playground/examples/index.js';

import { TASKS } from '../../playground/worker/tasks.js';
import { project } from '../support/project.js';
import { textsOf, workOf } from './support.js';

test('each language has an example', () => {
  const shown = new Set(EXAMPLES.map(({ language }) => language.toLowerCase()));
  expect(shown).toEqual(new Set(LANGUAGES.map(({ name }) => name)));
});

test.each(EXAMPLES)('$title has no warning, and texts in each locale', async ({ work }) => {
  const { diagnostics, choices, behind } = await TASKS.outline(work);
  expect([diagnostics, behind]).toEqual([[], []]);
  const locales = choices.locales.length > 0 ? choices.locales.map(({ value }) => value) : [''];
  const firsts = [];
  for (const locale of locales) firsts.push((await textsOf({ ...work, locale }))[0]);
  expect(new Set(firsts).size).toBe(Math.max(locales.length, 1));
});

test('the texts are those of `sample` with that seed, decks included', async () => {
  const files = { 'a.phr': 'main = {A} {A}\n@deck A = a | b | c | d | e' };
  const { stdout } = project(files).cli('sample', 'a.phr', '--seed', 'x', '-n', '12');
  expect(await textsOf(workOf(files, { seed: 'x' }))).toEqual(stdout.trimEnd().split('\n'));
});

test.each([
  [
    'a word that the option also spells',
    'a.phr',
    'main = the cat saw the {A}\nA = cat',
    'the cat saw the [cat]',
  ],
  ['a word inside an earlier one', 'a.phr', 'main = cats sing {A}\nA = in', 'cats sing [in]'],
  ['parts of one word', 'a.ztl', 'a = "la"\n% a "la" a', '["la"]la["la"]'],
  ['a gsub', 'a.phr', 'main = {A}! ~ /a e/an e/\nA = a {B}\nB = eel', '[a {B}][eel]!'],
  [
    'two changed parts',
    'a.phr',
    'main = a tale: {A} met {A} ~ /a e/an e/g\nA = a {B}\nB = eel',
    'a tale: [a {B}][eel] met [a {B}][eel]',
  ],
  [
    'parts that a gsub swaps',
    'a.phr',
    'main = {A} {B} ~ /(%a+) (%a+)/%2 %1/\nA = red\nB = hen',
    '[hen] [red]',
  ],
  ['modifiers', 'a.phr', '@modifiers\nmain = {A.capitalize}, {A.s}\nA = wolf', '[wolf], [wolf]'],
  ['a hidden twin', 'a.tracery', '{"origin": "[h:#b#]owl #c#", "b": "owl", "c": "two"}', 'owl [two]'],
  ['a remembered text', 'a.phr', 'main = {A} {A}\n@once A = {B}\nB = Io', '[Io] [Io]'],
  ['a pushed text', 'a.tracery', '{"origin": "[h:#b#]#c# #h.s#", "b": "owl", "c": "two"}', '[two] [owl]'],
])('words lead to their options, with %s', async (_, name, source, expected) => {
  const [{ pieces }] = await TASKS.texts(workOf({ [name]: source }));
  const written = ({ line, column, endColumn }) =>
    source.split('\n')[line - 1].slice(column - 1, endColumn - 1);
  const shown = pieces.map(({ text, from }) => (from.isInner ? `[${written(from)}]` : text)).join('');
  expect(name.endsWith('.tracery') ? shown.replaceAll('"', '') : shown).toBe(expected);
});

test('a start that is gone gives way to the own one, and with none the first rule runs', async () => {
  expect(await textsOf(workOf({ 'a.phr': 'main = m\nB = b' }, { start: 'C' }))).toEqual(['m']);
  expect(await textsOf(workOf({ 'a.phr': 'A = a\nB = b' }))).toEqual(['a']);
  expect(await textsOf(workOf({ 'a.ztl': 'a = "x"\nb = "y"' }, { start: 'b' }))).toContain('y');
});

test('a required key has a stand-in, and a typed one says what it takes', async () => {
  const files = {
    'en.lang': 'base lang en English\nversion 1\nmessages m\n  a ${who} ${n}\n    $who\n    $n int',
  };
  expect(await textsOf(workOf(files))).toEqual(['who 3']);
  await expect(textsOf(workOf(files, { context: { n: 'x' } }))).rejects.toThrow('n takes JSON, such as 3');
});

test('a key may have the name of a property of every object', async () => {
  const files = { 'a.phr': 'main = {constructor}' };
  expect(await textsOf(workOf(files))).toEqual(['constructor']);
  expect(await textsOf(workOf(files, { context: { constructor: 'x' } }))).toEqual(['x']);
});

test('a very long text is cut, and says so', async () => {
  const [text] = await textsOf(workOf({ 'a.phr': `main = ${'x'.repeat(5000)}` }));
  expect(text).toBe(`${'x'.repeat(4000)}… (5,000 characters in all)`);
});

test('a text whose trace would be huge is shown without one', async () => {
  const rules = Array.from({ length: 19 }, (_, i) => `A${i + 1} = {A${i}}{A${i}}`);
  const work = workOf({ 'a.phr': ['main = x{A19}', 'A0 = ""', ...rules].join('\n') });
  expect(await TASKS.texts(work)).toEqual([{ pieces: [{ text: 'x' }] }]);
});

test('a listed text has its length in code points, also where it is cut', async () => {
  const { texts } = await TASKS.chances(workOf({ 'a.phr': `main = "é😀" 2 | ${'x'.repeat(5000)}` }), 10);
  expect(texts.map(({ length }) => length)).toEqual([2, 5000]);
});

test('state has a menu or a number, and is drawn while it is empty or is no option', async () => {
  const files = { 'a.phr': '@context ON = true | false\n@context @number N = 1..2\nmain = {ON} {N}' };
  const drawn = async (context) => [...new Set(await textsOf(workOf(files, { context })))].sort();
  expect((await TASKS.outline(workOf(files))).choices.fields).toEqual([
    { name: 'N', isJson: false, state: 'number' },
    { name: 'ON', isJson: false, state: ['true', 'false'] },
  ]);
  expect(await drawn({ ON: 'false', N: '.5' })).toEqual(['false 0.5']);
  expect(await drawn({ ON: 'gone', N: '0' })).toEqual(['false 0', 'true 0']);
  expect(await drawn({ ON: 'true', N: '' })).toEqual(['true 1', 'true 2']);
});

test.each([
  ['en', ['1 old axe,', '2 cursed staves,', 'worth 22 coins']],
  ['de', ['1 alte Axt,', '1 altes Zepter,', '2 verfluchte Stäbe,', 'Wert: 22 Münzen']],
  ['fr', ['1 hache ancienne,', '2 haches maudites,', '2 bâtons maudits,', 'de 22 pièces']],
  [
    'pl',
    ['1 stara tarcza,', '1 stare berło,', '2 stare topory,', '5 starych bereł,', '22 monety', '12 monet'],
  ],
])('the words of the loot agree in %s', async (locale, expected) => {
  const { work } = EXAMPLES.find(({ title }) => title === 'Loot');
  const { texts } = await TASKS.chances({ ...work, locale }, 1_000_000);
  for (const part of expected)
    expect(
      texts.some(({ text }) => ` ${text} `.includes(` ${part} `)),
      part,
    ).toBe(true);
});
