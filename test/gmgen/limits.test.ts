import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { times } from '../support/times.js';
import { chain, codeThrownBy, file, story, tell } from './support.js';

const failureOf = async (template, { gmgen, maxSteps, ...data } = {}) => {
  const { default: generate } = await evaluate(story(template, data), { gmgen });
  return codeThrownBy(() => generate({}, { maxSteps, random: () => 0 }));
};

test('keys nest as deep as maxIterations, and no deeper', async () => {
  expect(await tell('%k0%', { values: chain(100) })).toHaveLength(100);
  expect(await tell('%k0%', { values: chain(101) })).toHaveLength(100);
  const gmgen = { maxIterations: 3, clearMissingKeys: false };
  expect(await tell('%o%', { values: { o: 'o%o%' }, gmgen })).toBe('ooo%o%');
});

test('a chain of thousands of keys compiles, and never overflows the stack', async () => {
  const { k0, k2100 } = await evaluate(story('', { values: chain(6000) }), { gmgen: { maxIterations: 1e9 } });
  expect(k2100()).toHaveLength(3900);
  expect(codeThrownBy(k0)).toBe('too-deep');
});

test.each([
  ['@repeat:2(', ')'],
  ['{', '|a|b}'],
  ['^@if:k=a{', '|b}^'],
  ['^@pct99@compose(x', ')^'],
])('recursion through %s…%s ends in an error of its own', async (open, close) => {
  const template = `${open.repeat(50)}%story%${close.repeat(50)}@k{a}`;
  expect(await failureOf(template, { gmgen: { maxIterations: 1e9 } })).toBe('too-deep');
});

test.each([
  ['{', '|a|b}'],
  ['@repeat:1(', ')'],
  ['.^@pct99{.', '%k%}^'],
  ['.^@if:k=a{.', '%k%}^'],
  ['@j{.', '|b}'],
])('%s…%s nests 200 deep, and no deeper', async (open, close) => {
  const nested = (depth) => story(`${open.repeat(depth)}x${close.repeat(depth)}@k{a}x`);
  const { default: generate } = await evaluate(nested(200));
  expect(generate({}, { random: () => 0 })).toMatch(/x$/);
  expect(await errorsOf(nested(201))).toEqual([expect.stringMatching(/nesting-too-deep: .* 200/)]);
});

test.each(['[', '{"a":', '[},'])('JSON that nests %s without end is refused', async (open) => {
  expect((await errorsOf(file(open.repeat(50_000)))).join()).toContain('nesting-too-deep');
});

test('a chain of directives without end is refused', async () => {
  expect(await errorsOf(story('@pct5'.repeat(50_000)))).toEqual([
    expect.stringContaining('nesting-too-deep'),
  ]);
});

test('maxSteps bounds recursion that forks, and huge repeats', async () => {
  expect(await failureOf('%story%%story%', { maxSteps: 5000 })).toBe('max-steps');
  expect(await failureOf('@repeat:999(@repeat:999(@repeat:999()))', { maxSteps: 5000 })).toBe('max-steps');
  expect(await failureOf('@repeat:200000(a)', { maxSteps: 200_000 })).toBe('max-steps');
  expect(await tell('@repeat:200000(a)')).toHaveLength(399_999);
});

test('separators and title case count as work', async () => {
  expect(await failureOf('@repeat:9999999(x)', { gmgen: { repeatSeparator: '-'.repeat(60) } })).toBe(
    'max-steps',
  );
  expect(await failureOf(`^^@repeat:900000(${'a '.repeat(30)})^`)).toBe('max-steps');
});

test('a text that doubles is stopped before it outgrows a string', async () => {
  const doubling = times(60, (i) => `@k${i + 1}{%k${i}%%k${i}%}`).join('');
  expect(await failureOf(`@k0{ab}${doubling}%k60%`)).toBe('max-steps');
  const waiting = times(60, (i) => `@k${i}{%k${i + 1}%%k${i + 1}%}`).join('');
  expect(await failureOf(`${waiting}@k60{ab}%k0%`)).toBe('text-too-long');
});

test('keys wait for each other in a chain of up to 200', async () => {
  const waiting = (length) => `${times(length, (i) => `@k${i}{%k${i + 1}%}`).join('')}@k${length}{end}%k0%`;
  expect(await tell(waiting(200))).toBe('end');
  expect(await failureOf(waiting(201))).toBe('too-deep');
});

test('thousands of keys can each be read before they are assigned', async () => {
  const template = times(4200, (i) => `%k${i}%@k${i}{${i % 10}}`).join('');
  expect(await tell(template)).toBe('0123456789'.repeat(420));
});

test('the types grow in step with the keys', async () => {
  const size = async (length) =>
    (await compile(story('%k0%', { values: chain(length) }), { format: 'ts' })).code.length;
  expect(await size(2000)).toBeLessThan(11 * (await size(200)));
});
