import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { base, errorCodes, message, translation } from './support.js';

const PAIR = ['pair ${a}/${b}', '  $a', '  $b float = 2'];
const BOXED = ['boxed #{.pair .=box}', '  $box', '    $a', '    $b float = 3'];

test('names may be full, relative or aliased', async () => {
  const meta = ['use app.g.h.deep', 'use app.g short'];
  const m = await evaluate(
    base(['top T', 'g.mid M', 'g.h.deep #{..mid}#{...top}', 'm #{app.top}#{.g.mid}#{deep}#{short.mid}'], {
      meta,
    }),
  );
  expect(m.m()).toBe('TMMTM');
});

test.each([
  ['#{.pair a={<${a}>} b=-1.5}', '<x>/-1.5'],
  ['#{.pair ,,\n a=#.word ,\n\n b=b }', 'w/7'],
  ['#{.pair .=.}', 'x/7'],
  ['#{.pair a=o.a .=.}', 'y/7'],
  ['#{.pair .=o}', 'y/2'],
  ['#{.boxed box=.}', 'x/7'],
  ['#{.boxed box=o}', 'y/3'],
  ['#{.boxed box.a={z}}', 'z/3'],
  ['#{.boxed box=o box.b=0}', 'y/0'],
  ['${l map={#{.pair a={i} b=$1}}}', 'i/4, i/5'],
  ['#{$id .=. a={d}}', 'd/7'],
])('%s', async (text, wanted) => {
  const own = ['  $a', '  $b int', '  $o', '    $a', '  $l list:int', '  $id'];
  const m = await message([`m ${text}`, ...own, ...PAIR, ...BOXED, 'word w']);
  expect(m({ a: 'x', b: 7, o: { a: 'y' }, l: [4, 5], id: 'app.pair' })).toBe(wanted);
});

test.each([
  ['#{.gone}', '4:5 unknown-message'],
  ['#{....pair}', '4:5 unknown-message'],
  ['#{.pair}', '4:5 missing-argument'],
  ['#{.pair a=1}', '4:15 wrong-type'],
  ['#{.pair a={x} c=1}', '4:19 unknown-argument'],
  ['#{.pair a={x} a={y}}', '4:19 bad-attribute'],
  ['#{.pair a.b={x}}', '4:13 wrong-type'],
  ['#{.pair .={x}}', '4:15 wrong-type'],
  ['#{.boxed box=.}', '4:18 wrong-type'],
  ['#{.tone t={loud}}', '4:15 bad-value'],
  ['#{.m}', '4:5 cycle'],
])('%s is an error', async (text, wanted) => {
  const tone = ['tone ${t}', '  $t', '    enum soft', '    pattern ^\\\\d+$'];
  expect(await errorCodes(base([`m ${text}`, ...PAIR, ...BOXED, ...tone]))).toEqual([wanted]);
});

test('a name that lacks its module gets a hint', async () => {
  expect(await errorsOf(base(['a x', 'm #{a}']))).toEqual([expect.stringContaining('Did you mean app.a?')]);
});

test('recursion counts only within one locale', async () => {
  const english = base(['a #{.b}!', 'b B']);
  const { b } = await evaluate([english, translation('de', ['a A', 'b #{.a}?'])]);
  expect(b({}, { locale: 'de' })).toBe('A?');
  expect(await errorsOf([english, translation('de', 'b #{.a}?')])).toEqual([
    expect.stringContaining('app.a -> app.b -> app.a'),
  ]);
});

test('a dynamic reference reaches what it can give arguments to', async () => {
  const { m } = await evaluate([
    base(['m <#{$id}>', '  $id', 'lib:a A', 'local:b B', ...PAIR]),
    translation('de', 'a Ä'),
  ]);
  expect([m({ id: 'app.a' }), m({ id: 'app.b' }), m({ id: 'app.a' }, { locale: 'de' })]).toEqual([
    '<A>',
    '<B>',
    '<Ä>',
  ]);
  for (const id of ['app.pair', 'app.m', 'constructor']) {
    expect(() => m({ id })).toThrow(expect.objectContaining({ code: 'unknown-message' }));
  }
});

test('dynamic recursion is an error, and leaves no state behind', async () => {
  const m = await message(['m #{$id .=.}', '  $id', 'back #{.m .=.}', '  $id', 'end E']);
  for (const id of ['app.m', 'app.back']) expect(() => m({ id })).toThrow('Recursion is not allowed');
  expect(m({ id: 'app.end' })).toBe('E');
});

test('dynamic references that multiply stop at maxSteps', async () => {
  const lines = Array.from({ length: 40 }, (_, i) => [`m${i || ''} #{$id}#{$id}`, `  $id = {app.m${i + 1}}`]);
  const m = await message([...lines.flat(), 'm40 x']);
  expect(() => m({}, { maxSteps: 1000 })).toThrow(expect.objectContaining({ code: 'max-steps' }));
});
