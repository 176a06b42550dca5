import { expect, test } from 'vitest';
import { evaluate, inspect } from '../../compiler/index.js';
import { draws, samples, warningsOf } from '../support/grammar.js';
import { codeOf, file, ISLANDS, load, textsOf } from './support.js';

test.each([
  ['escapes', String.raw`% "\"\\\u00e9\uD801\uDC00"`, ['"\\é𐐀']],
  ['syntax inside a string', '% "a # b; %\n|"', ['a # b; %\n|']],
  ['a variable defined later, drawn anew each time', '% _v _v\n_v = "a" | "b"', ['aa', 'ab', 'ba', 'bb']],
  ['semicolons and comments', '# one\na = "x"; b = "y" # two\n\n% a b;# three', ['xy']],
  ['no spaces', 'a="x";%a"y"(a)2|^a&2^0', ['xyx']],
  ['any kind of space', '%\u3000"a"\u00a0"b"\t\n\u3000', ['ab']],
  ['a back-reference', '% ("a" | "b") "-" &1 &3', ['a-aa', 'b-bb']],
  ['a back-reference that counts a leading ^', '% ^ ("a" | "b") &1 &2', ['aa', 'bb']],
  ['a back-reference within a group', '% "x" ("y" &1)', ['xyy']],
  ['^ outside an exclusion', '% ^ "a" ^', ['a']],
  ['a weight of 0', '% "a" 0 | "b"', ['b']],
])('%s', async (_, source, texts) => {
  expect(await textsOf(source)).toEqual(texts);
});

test('a choice draws once, left to right and depth first, and a lone option not at all', async () => {
  const { default: generate } = await load('v = "a" 3. | "e" .5 | "i" 0.5\n% ("k" 9) (v "n" | "o") v');
  expect(generate({}, draws(0.49, 0.75, 0.74))).toBe('kena');
  expect(generate({}, draws(0.5, 0.875))).toBe('koi');
});

test('a choice among classes of sounds draws again for a class, and not for a lone sound', async () => {
  const source = 'stop = "p" 1.5 | "t" | "k" 0\n% stop 2 | "s" | ("m" | "n" 0)';
  expect(await codeOf(source)).toContain('main_LISTS');
  const { default: generate } = await load(source);
  expect(generate({}, draws(0.49, 0.59))).toBe('p');
  expect(generate({}, draws(0, 0.6))).toBe('t');
  expect(generate({}, draws(0.5))).toBe('s');
  expect(generate({}, draws(0.75, 0.99))).toBe('m');
});

test('every variable is exported, and the main pattern only as the default', async () => {
  const module = await load('main = "m"; _a = "a"; default = "d"; then = "t"\n% main _a');
  const results = Object.entries(module).map(([name, generate]) => [name, generate()]);
  expect(Object.fromEntries(results)).toEqual({
    main: 'm',
    _a: 'a',
    $default: 'd',
    $then: 't',
    default: 'ma',
  });
});

test('start replaces the main pattern, which may then be missing', async () => {
  expect((await load('a = "x"\n% "y"', { start: 'a' })).default()).toBe('x');
  expect((await load('a = "x"', { start: 'a' })).default()).toBe('x');
});

test('several sources share their variables', async () => {
  const module = await evaluate([file('% v v'), { filename: 'sounds.ztl', source: 'v = "o"' }]);
  expect(module.default()).toBe('oo');
});

test('a cycle that the start does not reach is a warning, and is not exported', async () => {
  const source = 'loop = "a" - loop\nuser = loop\nfine = "x"\n% fine';
  expect(await warningsOf(file(source))).toEqual([
    expect.stringMatching(/^1:14 cycle: Zatlin 1101: .*loop -> loop/),
  ]);
  expect(Object.keys(await load(source)).sort()).toEqual(['default', 'fine']);
});

test('inspect gives the chances before exclusion', async () => {
  const { rules } = await inspect(file('v = "a" | "e"\n% v &1 3 | "o" - "aa"'));
  expect(rules[1]).toEqual({
    name: '%',
    combinations: '3',
    isGuide: true,
    options: [
      { text: '{v}&1', chance: 0.75 },
      { text: 'o', chance: 0.25 },
    ],
  });
});

test.each([
  ['trailing spaces', ISLANDS.replaceAll('\n', ' \t\n')],
  ['blank lines', ISLANDS.replaceAll('\n', '\n\n')],
  ['no last newline', ISLANDS.trimEnd()],
  ['CRLF and a byte-order mark', `\ufeff${ISLANDS.replaceAll('\n', '\r\n')}`],
])('%s change nothing', async (_, source) => {
  expect(samples((await load(source)).default, 20)).toEqual(samples((await load(ISLANDS)).default, 20));
});

test('a seed gives the same names in every release', async () => {
  expect(samples((await load(ISLANDS)).default, 12)).toMatchInlineSnapshot(`
    [
      "moremore",
      "ōse iki",
      "kavala",
      "nikā",
      "kivapi",
      "tola",
      "saimasa",
      "saslīhu",
      "pilina nui",
      "hahā nui",
      "aina",
      "reparepa",
    ]
  `);
});
