import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompileError, evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { ROOT } from '../support/project.js';
import { grammars } from './arbitrary.js';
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

test('generated grammars compile, and every message gives text in every locale', async () => {
  await fc.assert(
    fc.asyncProperty(grammars, async ({ files, options, context }) => {
      for (const each of Object.values(await evaluate(files, options))) {
        for (const locale of ['en', 'de', 'ru'])
          expect(each(context, { locale })).not.toMatch(/undefined|NaN|[\ufdd0-\ufdef]/);
      }
    }),
    { seed: 6, numRuns: 20 },
  );
});

test('a mutated fixture gives a module or a located error', async () => {
  const names = ['en_US.lang', 'de_DE.lang', 'pl_PL.lang'];
  const files = names.map((filename) => ({
    filename,
    source: readFileSync(join(ROOT, 'fixtures/libglocal', filename), 'utf8'),
  }));
  const insert = fc.constantFrom(
    '',
    ...'{}$#%@=.:\\|!*~,1 \t\n',
    '${',
    '#{',
    'list:',
    'local:',
    'base ',
    '\n\t\t',
    '.=.',
    '${1}',
  );
  const edit = fc.tuple(fc.nat(2), fc.noBias(fc.nat(9999)), fc.nat(12), insert);
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const mutated = structuredClone(files);
      for (const [which, place, length, text] of edits) {
        const { source } = mutated[which];
        const at = place % source.length;
        mutated[which].source = source.slice(0, at) + text + source.slice(at + length);
      }
      const outcome = await evaluate(mutated).catch((error) => error);
      if (outcome instanceof CompileError)
        expect(outcome.diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
      else expect(outcome.default, outcome.stack).toBeTypeOf('function');
    }),
    { seed: 6, numRuns: 200 },
  );
});
