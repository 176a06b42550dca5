import { describe, expect, test } from 'vitest';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { story, tell } from './support.js';

const check = (rows) =>
  test.each(rows)('%s gives %s', async (template, text, rolls = []) => {
    expect(await tell(template, { rolls })).toBe(text);
  });

describe('selections', () => {
  check([
    ['%side% %side%', 'left right', [0.49, 0.5]],
    ['%pet:1|side:3%', 'cat', [0.24]],
    ['%pet:1|side:3%', 'left', [0.25, 0]],
    ['{a:1|b:2|:3}!', 'b!', [0.49]],
    ['{a:1|b:2|:3}!', '!', [0.5]],
    ['{a:0|b}', 'b', [0]],
    ['{a:0|b:0}{c:0}!', '!', [0.9]],
    ['{a|b{c|d}}', 'bc', [0.5, 0]],
    ['{a:0.5|b:c}', 'a:0.5', [0]],
    ['{ratio 2\\:1|b}', 'ratio 2:1', [0]],
    ['{pet} {nothing} {`pet} {two words}', 'cat nothing pet two words', []],
  ]);

  test('a key with a space in it is read only if it exists', async () => {
    const values = { 'old pet': 'owl', 'a:2': 'odd' };
    expect(await tell('%old pet% {old pet} %new pet% %a:2%', { values })).toBe('owl owl %new pet% odd');
  });
});

describe('signs that start nothing', () => {
  const texts = ['7% now, 9% later', '100%', '%%', 'ada@example.org', 'a|b', '@ (x) $& \\n', '3: go'];
  check(texts.map((text) => [text, text, []]));
  check([
    ['{5%|6%}', '6%', [0.5]],
    ['{5%}{6%}', '5%6%', []],
    ['9%%pet%', '9%cat', []],
    ['@repeat:2(5%)%pet%', '5% 5%cat', []],
    ['`{a`} `%pet`% `@pet `^ `` x`', '{a} %pet% @pet ^ ` x', []],
  ]);
});

describe('@pct', () => {
  check([
    ['<@pct30%pet%>', '<cat>', [0.29]],
    ['<@pct30{a|b}>', '<>', [0.3]],
    ['<@pct0%pet%@pct100{a|b}>', '<b>', [0, 0.99, 0.5]],
    ['<@pct0.5%pet%>', '<cat>', [0.004]],
    ['<@pct50@pct50@compose(%pet%_call)>', '<miaow>', [0, 0]],
  ]);
});

describe('@if', () => {
  test.each([
    ['@if:k', 'yy-'],
    ['@if:!k', '--y'],
    ['@!if:k', '--y'],
    ['@if:k=dark red', 'y--'],
    ['@if:!k=dark red', '-y-'],
    ['@!if:k=dark red', '-yy'],
    ['@!if:!k=dark red', 'y-y'],
  ])('%s, where k is equal, different and unset', async (head, wanted) => {
    const contexts = [{ k: 'dark red' }, { k: 'Dark red' }, {}];
    const texts = await Promise.all(contexts.map((context) => tell(`${head}{y}`, { context })));
    expect(texts.map((text) => text || '-').join('')).toBe(wanted);
  });

  check([
    ['@if:side{yes}@if:!side{no}', 'yes', []],
    ['@if:side=right{yes}', 'yes', [0.5]],
    ['@if:k!=a{yes}', '', []],
  ]);
});

describe('composition', () => {
  check([
    ['@compose(%pet%_call) {%pet%_call} @compose(cat_call)', 'miaow miaow miaow', []],
    ['<@compose(%side%_call)> {%side%_call}', '<> left_call', [0, 0]],
    ['{{pet|other}} { and %pet%}', 'cat and cat', [0]],
    ['@compose({c|d}at_{c|f}all)', 'miaow', [0, 0]],
  ]);

  test('finds each of many keys', async () => {
    const values = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`room${i}`, `r${i}`]));
    expect(await tell('@compose(room%n%) @compose(room%m%)!', { values, context: { n: 37, m: 40 } })).toBe(
      'r37 !',
    );
  });
});

describe('@repeat', () => {
  check([
    ['@repeat:3(%side%)', 'left right left', [0, 0.5, 0]],
    ['<@repeat:0(%side%)@repeat:1(x)>', '<x>', []],
    ['@repeat:2(a (b|c) @repeat:2(d))', 'a (b|c) d d a (b|c) d d', []],
  ]);

  test('joins with repeatSeparator', async () => {
    expect(await tell('@repeat:2(%pet%) @repeat:2(a)', { gmgen: { repeatSeparator: '+' } })).toBe(
      'cat+cat a+a',
    );
  });
});

describe('carets', () => {
  check([
    ['^my %pet%^ ^^my red-eyed %pet%^ ^^^my %pet%^', 'My cat My Red-eyed Cat MY CAT', []],
    ['^%pet%^^%pet%^', 'CatCat', []],
    ['a ^^^%pet% and %pet%', 'a CAT and cat', []],
    ['^{two words} ', 'Two words', []],
    ['^@pct50%pet% x', 'Cat x', [0]],
    ['2^8', '28', []],
    ['{^%pet%|^b}', 'Cat', [0]],
    ['^"ölf"^ ^3 cats^ ^𐐨^ ^<b>^', '"Ölf" 3 cats 𐐀 <b>', []],
  ]);
});

describe('cleaning up', () => {
  test.each([
    [{}, 'a b\n\nc'],
    [{ trim: false }, ' a b\n\nc '],
    [{ cleanMultipleSpaces: false }, 'a  \tb\n\nc'],
    [{ clearMissingKeys: false }, 'a %gone% b\n\nc %cat_gone%'],
  ])('with %j', async (gmgen, text) => {
    expect(await tell('  a %gone% \tb\n\nc @compose(%pet%_gone)', { gmgen })).toBe(text);
  });
});

describe('mistakes', () => {
  // The template starts in column 16.
  test.each([
    ['\n\t\u0001 @repeat:2(a', '1:36 syntax: ( is never closed with ).'],
    ['{@compose(a}', '1:25 syntax: ( is never closed'],
    ['@if：k{a}', '1:19 syntax: Found a full-width sign (：, U+FF1A)'],
    ['@repeat:2（a）', '1:25 syntax: Found a full-width sign (（'],
  ])('%j is an error', async (template, start) => {
    const [error, ...others] = await errorsOf(story(template));
    expect([error.slice(0, start.length), others]).toEqual([start, []]);
  });

  test('each faulty string is reported', async () => {
    expect(
      await errorsOf(story('@compose(', { values: { a: ['@repeat:2(', 'fine', '@compose('] } })),
    ).toHaveLength(3);
  });

  test.each([
    [
      'a %sied%',
      '1:18 missing-key: Nothing defines the key sied, so only the context can supply it. Did you mean side?',
    ],
    ['@if:flag{a}', '1:16 missing-key'],
    ['@compose(%pet%_cry)', '1:16 missing-key: No key fits …_cry'],
    ['{a|b}}', '1:21 stray-syntax'],
    ['@pct50 %pet%', '1:16 stray-syntax'],
    ['@if:pet {a}', '1:16 stray-syntax'],
    ['a %pet runs', '1:18 stray-syntax: This is text, since no % closes it'],
    ['@repeat(3) a', '1:16 stray-syntax'],
    ['{a:0.5|1:2.5}', '1:18 stray-syntax: A weight here is a whole number'],
    ['@pct101%pet%', '1:16 bad-percent'],
    ['{a:0|b:0}', '1:16 zero-weight'],
  ])('%j gets a warning', async (template, start) => {
    expect((await warningsOf(story(template))).map((each) => each.slice(0, start.length))).toEqual([start]);
  });
});
