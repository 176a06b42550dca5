import { expect, test } from 'vitest';
import { seeded } from '../../runtime/index.js';
import { draws } from '../support/grammar.js';
import { chain, errors, FORCE_MATCHERS, load, thrownBy } from './support.js';

const refusal = (code) => [expect.stringContaining(code)];

test('parentheses nest 200 deep', async () => {
  const nested = (depth) => `% "a" | "z" - ${'(^ "z" - "k" '.repeat(depth)}"c"${')'.repeat(depth)}`;
  expect((await load(nested(200))).default({}, draws(0.5, 0))).toBe('a');
  expect(await errors(nested(201))).toEqual(refusal('nesting-too-deep'));
});

test('a chain is 1,000 rules long, the main pattern among them', async () => {
  const source = (length) => `${chain(length - 2, '"a"', (x) => `${x} - "b"`)}% x${length - 2}`;
  expect((await load(source(1000))).default()).toBe('a');
  expect(await errors(source(1001))).toEqual(refusal('chain-too-long'));
});

test('the longest chain of inner exclusions fits the stack, and more depth is refused', async () => {
  const deepest = `${chain(998, '"b"', (x) => `^ "a" | "" - ${x} "k"`)}% "a" - x998 "k"`;
  expect((await load(deepest)).default()).toBe('a');
  const deeper = `${chain(700, '"b"', (x) => `((${x} | "cc") | "dd") | "ee"`)}% "a" - x700`;
  expect(await errors(deeper)).toEqual(refusal('calls-too-deep'));
});

test('a text has up to 16,777,216 characters', async () => {
  const doubled = chain(24, '"a"', (x) => `${x} &1`);
  expect((await load(`${doubled}% x24`)).default()).toHaveLength(2 ** 24);
  expect(await errors(`${doubled}% x24 "a"`)).toEqual(refusal('text-too-long'));
});

test('nested retries stop at maxSteps', async () => {
  const link = (x) => `${x} ("a" 7 | "b") - "a" ^`;
  const module = await load(`${chain(12, '"b"', link)}% x12`);
  expect(thrownBy(() => module.default({}, { random: seeded(1) }))).toMatchObject({
    name: 'GenerateError',
    code: 'max-steps',
    message: expect.stringContaining('maxSteps (10000000)'),
  });
  expect(thrownBy(() => module.x3({}, { random: seeded(1), maxSteps: 50 })).code).toBe('max-steps');
  expect(module.x3({}, { random: seeded(1) })).toBe('bbbb');
});

test('each call has its own steps, and pays only for rejected attempts', async () => {
  const { default: generate } = await load('% ("a" | "b" - "a") - "c"');
  for (let i = 0; i < 3; i++) expect(generate({}, { ...draws(0, 0.5), maxSteps: 2 })).toBe('b');
  expect(thrownBy(() => generate({}, { ...draws(0, 0), maxSteps: 2 })).code).toBe('max-steps');
});

test('retries of a huge pattern stop at maxSteps, though they do not nest', async () => {
  const { default: generate } = await load(`${chain(22, '"a"', (x) => `${x} &1`)}% x22 - "a"`);
  expect(thrownBy(generate).code).toBe('max-steps');
});

test('back-references that match in countless ways stop at maxSteps', async () => {
  const echoes = Array.from({ length: 20 }, (_, i) => `&${i + 1}`).join(' ');
  const { default: generate } = await load(
    `v = "a" | "aa" | ""\n% "${'a'.repeat(50)}" - ${'v '.repeat(20)}${echoes} "b"`,
  );
  expect(thrownBy(() => generate({}, { maxSteps: 100_000 })).code).toBe('max-steps');
});

test('matcher functions search 100,000 characters', async () => {
  const { default: generate } = await load(`% "${'ab'.repeat(50_000)}" - "b" "b" | ${FORCE_MATCHERS}`);
  expect(generate()).toHaveLength(100_000);
});
