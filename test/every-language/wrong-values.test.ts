import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { combine, seeded, unique } from '../../runtime/index.js';
import { warningsOf } from '../support/grammar.js';

test.each([
  ['a.gmgen', '{ "key": "k", "templates": ["%k%%k%"] }'],
  ['a.ztl', 'a = "x" | "y" - "x"\n% a - "y"'],
  ['a.fountain', 'A ::= "a" A;'],
  ['a.phr', 'main = {T} ~ /%b()x//'],
  ['a.lang', 'base lang en E\nversion 1\nmessages a\n main ${l map={x}}\n  $l list:int'],
])('a maxSteps of NaN lifts no limit in %s', async (filename, source) => {
  const module = await evaluate({ filename, source });
  const call = () => (module.main ?? module.default)({ T: '()', l: [1] }, { maxSteps: NaN });
  expect(call).toThrow('maxSteps (NaN)');
});

test("an error names a wrong value's type", async () => {
  expect(() => seeded(1n)).toThrow('not the bigint 1.');
  expect(() => unique(() => '', '3')).toThrow('not the string "3".');
  expect(() => combine([['a']])).toThrow('not a list.');
  await expect(compile('', { start: { n: 1n } })).rejects.toThrow('must be a string, not an object.');
});

test.each(['Цель', 'Ѐ一二'])('UTF-16 with no mark may start with %s', async (word) => {
  const text = `${word} ::= "да";`;
  const little = Buffer.from(text, 'utf16le');
  for (const source of [little, Buffer.from(little).swap16()]) {
    expect((await evaluate({ filename: 'a.fountain', source })).default()).toBe('да');
  }
});

test('UTF-8 may hold a NUL', async () => {
  const source = Buffer.from('main = "a\0b"');
  expect((await evaluate({ filename: 'a.phr', source })).default()).toBe('a\0b');
});

test('a Zatlin letter in two Unicode forms gets one warning', async () => {
  const source = '% "an\u0303" | "n\u0303o" | "\u00f1" | "\u00f1a"';
  expect(await warningsOf({ filename: 'a.ztl', source })).toEqual([
    expect.stringMatching(/mixed-forms: ñ is U\+00F1/),
  ]);
});
