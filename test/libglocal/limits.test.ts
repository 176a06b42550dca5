import { expect, test } from 'vitest';
import { errorsOf } from '../support/grammar.js';
import { times } from '../support/times.js';
import { base, message } from './support.js';

const refusal = (code) => [expect.stringContaining(` ${code}: `)];

test.each([
  ['spans', (n) => [`m ${'%{b '.repeat(n)}x${'}'.repeat(n)}`]],
  ['choices', (n) => [`m ${'${n @={a} @one={'.repeat(n)}x${'}}'.repeat(n)}`, '  $n int = 1']],
  ['references', (n) => [`m ${'#{.id s={'.repeat(n)}x${'}}'.repeat(n)}`, 'id ${s}', '  $s']],
  ['groups', (n) => ['m x', ...times(n, (i) => `${' '.repeat(i)}g`), `${' '.repeat(n)}m x`]],
  ['fields', (n) => ['m x', ...times(n, (i) => `${' '.repeat(i + 1)}$f`), `${' '.repeat(n + 1)}$f = {x}`]],
])('%s nest 200 deep, and no deeper', async (_, lines) => {
  expect((await message(lines(200)))()).toBe('x');
  expect(await errorsOf(base(lines(201)))).toEqual(refusal('nesting-too-deep'));
});

test('a chain of 1,000 messages works, and no longer one', async () => {
  const chain = (n, link) => [
    ...times(n - 1, (i) => `m${i || ''} ${link(`app.m${i + 1}`)}`),
    `m${n - 1} end`,
  ];
  const constant = (id) => `#{${id}}`;
  const dynamic = (id) => `#{$id}\n    $id = {${id}}`;
  for (const link of [constant, dynamic]) expect((await message(chain(1000, link)))()).toBe('end');
  expect(await errorsOf(base(chain(1001, constant)))).toEqual(refusal('chain-too-long'));
  expect(await message(chain(1001, dynamic))).toThrow('limit of 1000');
});

test('references that double at each step are refused', async () => {
  const lines = [...times(30, (i) => `m${i} #{.m${i + 1}}#{.m${i + 1}}`), 'm30 x'];
  expect(await errorsOf(base(lines))).toEqual(refusal('text-too-long'));
});

const failure = (code) => expect.objectContaining({ name: 'GenerateError', code });

test.each([
  ['defaults', ['m ${x30}', '  $x0 = {<}', ...times(30, (i) => `  $x${i + 1} = {\${x${i}}\${x${i}}}`)]],
  [
    'arguments',
    ['m #{.m0 x={<}}', ...times(30, (i) => `m${i} #{.m${i + 1} x={\${x}\${x}}}\n    $x`), 'm30 ${x}\n    $x'],
  ],
])('a text that doubles through %s is stopped', async (_, lines) => {
  expect(await message(lines, { spans: 'html' })).toThrow(failure('text-too-long'));
});

test.each([
  ['long texts', [`s0 ${'x'.repeat(2000)}`]],
  [
    'much work and no text',
    [...times(20, (i) => `s${i} #{.s${i + 1}}#{.s${i + 1}}`), 's20 ${x}\n    $x = {}'],
  ],
])('dynamic references that double %s stop at maxSteps', async (_, lines) => {
  const fork = (i) => `m${i || ''} #{$to}#{$to}\n    $to = {app.${i < 19 ? `m${i + 1}` : 's0'}}`;
  const m = await message([...times(20, fork), ...lines]);
  expect(() => m({}, { maxSteps: 500_000 })).toThrow(failure('max-steps'));
});

test.each([
  [[`m ${'${l delim={} map={'.repeat(11)}${'}}'.repeat(11)}`, '  $l list:int']],
  [[`m ${'${l delim={} @={'.repeat(11)}${'}}'.repeat(11)}`, '  $l list:int']],
  [
    [
      ...times(11, (i) => `m${i || ''} \${l map={#{.m${i + 1} l=l}}}\n    $l list:int`),
      'm11 x\n    $l list:int',
    ],
  ],
])('lists that are shown inside each other stop at maxSteps', async (lines) => {
  const m = await message(lines);
  expect(() => m({ l: times(10, Number) }, { maxSteps: 1000 })).toThrow(failure('max-steps'));
  expect(m({ l: [1] }, { maxSteps: 1000 })).toMatch(/^x?$/);
});

test('thousands of parts, rules and values in one message load', async () => {
  const m = await message([
    `m \${n ${times(3000, (i) => `@r${i}={${i}!}`).join(' ')}}${'${s}'.repeat(3000)}`,
    ...[
      '  $n int',
      ...times(3000, (i) => `    @r${i} =${i}`),
      '  $s',
      ...times(3000, (i) => `    enum ${i}`),
    ],
  ]);
  expect(m({ n: 2999, s: '7' })).toBe(`2999!${'7'.repeat(3000)}`);
});
