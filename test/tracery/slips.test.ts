import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { file } from './support.js';

test('a line break in a string is one error, and a later mistake is still found', async () => {
  const source = '{\n"origin": ["one\n\ttwo", "three"],\n"b": ["x" "y"]\n}';
  expect(await errorsOf(file(source))).toEqual([
    expect.stringMatching(/^2:12 json-syntax: .*line break/),
    expect.stringMatching(/^4:11 json-syntax: Expected a comma/),
  ]);
});

test('a lost # is told once, where the tags go wrong', async () => {
  const data = { origin: '#a# met #a and #a#. Then #a#, #a##a# left', a: 'x' };
  expect(await warningsOf(file(data))).toEqual([
    expect.stringMatching(/^1:20 stray-syntax: This # makes a tag of "a and "/),
  ]);
  const pushes = { origin: '#a and [b:c] then #a#, [d:e] so #a#, [f:g] too #a#', a: 'x' };
  expect(await errorsOf(file(pushes))).toHaveLength(1);
});

test('two hashtags are told how to be written', async () => {
  expect(await warningsOf(file({ origin: 'see #owls #cats' }))).toEqual([
    expect.stringContaining('write \\\\#'),
  ]);
});

test("with modifiers: 'none', the call supplies each one", async () => {
  const [source, options] = [
    file({ origin: '#w.s.replace# #w.an#', w: 'Hund' }),
    { tracery: { modifiers: 'none' } },
  ];
  const { default: generate } = await evaluate(source, options);
  expect(generate({}, { modifiers: { s: (text) => `${text}e`, replace: (text) => `${text}!` } })).toBe(
    'Hunde! Hund((.an))',
  );
  const { declarations, warnings } = await compile(source, { ...options, declarations: true });
  expect([declarations.includes(' s?: '), warnings]).toEqual([true, []]);
});
