import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { file } from './support.js';

const chain = (length, link, last) => ({
  origin: '#s0#',
  ...Object.fromEntries(Array.from({ length }, (_, i) => [`s${i}`, link(`#s${i + 1}#`)])),
  [`s${length}`]: last,
});

async function outcome(data, options, context) {
  const { default: generate } = await evaluate(file(data));
  try {
    return generate(context, { random: () => 0, ...options }).length;
  } catch (error) {
    expect(error.name, error.message).toBe('GenerateError');
    expect(error.message).toMatch(/^bot\.tracery:1:\d+: /);
    return error.code;
  }
}

test.each([
  ['recursion', { origin: 'a#origin#' }, 'too-deep'],
  ['recursion through pushes', { origin: ['#[origin:#[a:b]origin.s#]x#', '', ''] }, 'too-deep'],
  ['a long chain', chain(5000, (next) => next, 'x'), 'too-deep'],
  ['doubling', chain(60, (next) => next + next, ''), 'max-steps'],
  ['doubling a long text', chain(40, (next) => next + next, ['x'.repeat(4000), '#origin#']), 'max-steps'],
  ['doubling a pushed text', { origin: `[x:ab]${'[x:#x##x#]'.repeat(60)}#x#` }, 'max-steps'],
  ['replacing', { origin: `#x${'.replace(,abcdefghi)'.repeat(12)}#`, x: 'x' }, 'max-steps'],
  ['replacing with the rest', { origin: `#x${".replace(,$')".repeat(9)}#`, x: 'abcd' }, 'max-steps'],
])('%s ends in an error with its place', async (_, data, code) => {
  expect(await outcome(data)).toBe(code);
});

test('a long context value counts', async () => {
  const data = chain(20, (next) => next + next, '#big#');
  expect(await outcome(data, {}, { big: 'x'.repeat(1e6) })).toBe('max-steps');
});

test('long and deep texts within the limits are made', async () => {
  expect(await outcome(chain(3000, (next) => `a${next}`, ''))).toBe(3000);
  const doubled = chain(18, (next) => next + next, 'ab');
  expect(await outcome(doubled)).toBe(2 ** 19);
  expect(await outcome(doubled, { maxSteps: 100_000 })).toBe('max-steps');
  expect(await outcome({ origin: ['a#origin#'] }, { maxSteps: NaN })).toBe('max-steps');
});

test('one option may hold 20,000 tags and actions', async () => {
  expect(await outcome({ origin: `${'[x:a]'.repeat(20_000)}${'#x#'.repeat(20_000)}` })).toBe(20_000);
});

test('modifiers count as nesting', async () => {
  expect(await errorsOf(file({ origin: `#x${'.s'.repeat(201)}#` }))).toEqual([
    expect.stringContaining('limit of 200'),
  ]);
});
