import { describe, expect, test } from 'vitest';
import { analyse } from '../../compiler/analyse.js';
import { compile, evaluate, inspect } from '../../compiler/index.js';
import { memoryHost } from '../../compiler/source/memory-host.js';
import { draws, errorsOf, samples, warningsOf } from '../support/grammar.js';

const withList = (source, grammar = '@lines main = "./w.txt"') => [
  { filename: 'a.phr', source: grammar },
  { filename: 'w.txt', source },
];
const optionsOf = async (input, options) =>
  (await inspect(input, options)).rules[0].options.map(({ text }) => text);

describe('@once', () => {
  test('draws at the first use, and anew in each call', async () => {
    const { main } = await evaluate('main = {A}{B}{A}\n@once A = a | b\nB = c | d');
    expect([main({}, draws(0, 0.5)), main({}, draws(0.5, 0))]).toEqual(['ada', 'bcb']);
  });

  test('keeps an empty text, and the text after its gsubs', async () => {
    const { main } = await evaluate('main = <{A}{A}>\n@once A = "" | b ~ /b/bb/');
    expect([main({}, draws(0)), main({}, draws(0.5))]).toEqual(['<>', '<bbbb>']);
  });

  test('keeps the locals of two files apart', async () => {
    const { main } = await evaluate([
      { filename: 'b.phr', source: 'B = {_x}\n@once _x = c | d' },
      { filename: 'a.phr', source: 'main = {_x}{B}{_x}{B}\n@once _x = a | b' },
    ]);
    expect(main({}, draws(0, 0.5))).toBe('adad');
  });
});

test('marks leave the figures as they are, and make them a guide', async () => {
  const source = 'main = {A}{A}\n@deck {* why not } @once A = a | "b" 2\nB = b';
  const { main } = await evaluate(source);
  expect([main.weight, main.combinations]).toEqual([9, 4]);
  expect((await inspect(source)).rules.map(({ isGuide }) => isGuide)).toEqual([true, true, undefined]);
});

describe('@lines', () => {
  const text = ' Zoë \r\n\r\n\t{A} | "b" ~\r# c\n\u00a0\n\x1a';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1'), { encoding: 'windows-1252' }],
  ])('reads %s', async (_, bytes, options) => {
    expect(await optionsOf(withList(bytes), options)).toEqual(['Zoë', '{A} | "b" ~', '# c']);
  });

  test('joins several files, which may come anywhere among the sources', async () => {
    const input = [
      { filename: 'a.phr', source: 'A = x' },
      { filename: 'lists/w.ztl', source: 'a\nb' },
      { filename: 'v.txt', source: 'c' },
      { filename: 'lists/b.phr', source: '@lines main = w.ztl | "../v.txt" ~ /c/C/' },
    ];
    const { main } = await evaluate(input);
    expect([0, 0.4, 0.7].map((r) => main({}, draws(r)))).toEqual(['a', 'b', 'C']);
  });

  test('tells what is wrong with a list', async () => {
    expect(await errorsOf(withList(' \n'))).toEqual([
      '1:15 bad-word-list: w.txt has no words. Write one on each line.',
    ]);
    expect(await errorsOf(withList(Buffer.from('a\nZoë', 'latin1')))).toEqual([
      expect.stringMatching(/^2:3 invalid-encoding/),
    ]);
    expect(await errorsOf('@lines main = "a.txt" 2 | {A} | gone.txt')).toEqual([
      expect.stringMatching(/^1:15 bad-word-list: .* no weight/),
      expect.stringMatching(/^1:27 bad-word-list/),
      expect.stringMatching(/^1:33 unreadable-file: Cannot read gone.txt/),
    ]);
  });
});

describe('@modifiers', () => {
  test('apply in turn, to the longest name that is a rule, or to a key', async () => {
    const { main } = await evaluate(
      'main = {_p.a.capitalize} {P.s.uppercase} {N.a} {V.ed} {x.y.s}\n_p = hour\nP = elf\nP.s = folk\n@modifiers',
    );
    expect(main({ N: 8, V: 'try', 'x.y': 'fox' })).toBe('An hour FOLK an 8 tried foxes');
  });

  test('hold for their own file', async () => {
    const input = [
      { filename: 'b.phr', source: '@modifiers\nP = elf\nB = {P.s}' },
      { filename: 'a.phr', source: 'main = {B} {P.s}' },
    ];
    expect(samples((await evaluate(input)).main, 1)).toEqual(['elves P.s']);
    expect(await warningsOf(input)).toEqual([
      '1:12 modifiers-off: No rule is called P.s, so it is taken from the context. To apply .s to P, put @modifiers on a line of its own.',
    ]);
  });

  test('a slip is pointed out', async () => {
    expect(await warningsOf('@modifiers\nmain = {PET.capitalise} {PETS.a}\nPET = elf\nPEST = x')).toEqual([
      expect.stringMatching(/^2:8 near-miss: .* Did you mean PET.capitalize\?$/),
      expect.stringMatching(/^2:25 near-miss: No rule is called PETS,/),
    ]);
    expect(await errorsOf('main = {_p.s}\n_p = elf')).toEqual([expect.stringContaining('put @modifiers')]);
  });

  test('a mention covers just the name', async () => {
    const units = [{ filename: 'a.phr', source: '@modifiers\nmain = {A.b.s.a}\n@deck @once A.b = a | b' }];
    const { definitions, references } = await analyse({ host: memoryHost(units), units }, {});
    const written = [...definitions, ...references].map(({ place }) =>
      place.file.text.slice(place.offset, place.end),
    );
    expect(written).toEqual(['main', 'A.b', 'A.b']);
  });
});

test.each([
  ['@dekc A = a | b', '2:1 unknown-mark: There is no mark @dekc. Did you mean @deck?'],
  ['@Once A = a', '2:1 unknown-mark: There is no mark @Once. Did you mean @once?'],
  ['@shuffle A = a', '2:1 unknown-mark: There is no mark @shuffle. The marks are @deck, @once, @lines'],
  ['@modifier', '2:1 unknown-mark: There is no mark @modifier. Did you mean @modifiers?'],
  ['@translation "./po"', '2:1 unknown-mark: There is no mark @translation. Did you mean @translations?'],
  ['@import "./b.phr"', '2:1 unknown-mark: An import is written {* @import'],
  ['@deck', '2:1 misplaced-mark: @deck marks nothing.'],
  ['@once @deck\nA = a | b', '2:7 misplaced-mark: @deck marks nothing.'],
  ['@deck = a | b', '2:1 misplaced-mark: @deck marks nothing.'],
  ['@modifiers A = a', '2:1 misplaced-mark: @modifiers holds for the whole file'],
  ['@deck @once @deck A = a | b', '2:13 duplicate-mark: @deck is given twice.'],
  ['A @deck = a | b', '2:3 syntax: A mark stands before the name'],
  ['@translations ./po', '2:1 syntax: This setting is written @translations "./po"'],
])('%j is one error that teaches', async (line, error) => {
  expect(await errorsOf(`main = x\n${line}`)).toEqual([expect.stringContaining(error)]);
});

test('reading goes on at a marked rule', async () => {
  expect(await errorsOf('main = {_a} | |\n@deck _a = a | |')).toHaveLength(2);
});

test('a grammar ships only the marks that it uses', async () => {
  expect((await compile('@modifiers\nmain = {A}\n@once A = a | b')).code).not.toMatch(/memory|Deck/);
});
