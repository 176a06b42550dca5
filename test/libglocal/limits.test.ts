import { expect, test } from 'vitest';
import { errorsOf } from '../support/grammar.js';
import { base, message } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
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
