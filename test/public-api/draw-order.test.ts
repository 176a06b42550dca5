import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { draws, samples } from '../support/grammar.js';
import { runs } from '../support/runs.js';

test('parts are expanded left to right, depth first, and a choice of one draws nothing', async () => {
  const { default: generate } = await evaluate('main = {A}{ONE}{B}\nA = {B}! | a\nB = x | y\nONE = -');
  expect(generate({}, draws(0, 0.9, 0))).toBe('y!-x');
});

test('equal options and options of weight 0 still draw', async () => {
  const { default: generate } = await evaluate('main = {= a | a}{= "b" 0 | c}{= x | y}');
  expect(generate({}, draws(0, 0, 0.9))).toBe('acy');
});

test('a seed gives the same signs in every release', async () => {
  const source = readFileSync(new URL('../../fixtures/phrase/tavern.phr', import.meta.url), 'utf8');
  const { default: sign } = await evaluate(source);
  expect(samples(sign, 12, { OWNER: 'Silas' })).toMatchInlineSnapshot(`
    [
      "Silas' Heron",
      "The Wyvern & Kettle, (formerly An Amber Café)",
      "Silas' Wyvern",
      "Silas' Heron",
      "Silas' Ox",
      "The Thrice-Blessed Wyvern",
      "Silas' Wyvern",
      "The Laughing Otter",
      "A Honest Welcome",
      "The Idle Wyvern, since 1450",
      "The Badger & Anvil",
      "Silas' Badger",
    ]
  `);
});

function neighbours(number) {
  const bits = new BigInt64Array(new Float64Array([number]).buffer)[0];
  return [...new Float64Array(BigInt64Array.from([-2n, -1n, 0n, 1n, 2n], (step) => bits + step).buffer)];
}

test('every form of choice takes the first running weight above r × total, even at the boundaries', async () => {
  const length = { minLength: 2, maxLength: 30 };
  const weights = fc.oneof(
    fc.array(fc.constantFrom(0, 1, 2, 3, 6, 0.5, 0.25), length),
    fc.array(fc.constantFrom(0, 0.1, 0.35, 1, 977), length),
    fc
      .tuple(fc.constantFrom(1, 3, 50, 0.1, 0.75), fc.integer({ min: 2, max: 30 }))
      .map(([w, n]) => Array(n).fill(w)),
  );
  await fc.assert(
    fc.asyncProperty(weights, fc.constantFrom(0, 1, 4), async (list, slotEvery) => {
      const options = list.map((weight, i) => `"${i}${i % slotEvery === 0 ? '{S}' : ''}" ${weight}`);
      const { default: generate } = await evaluate(`main = ${options.join(' | ')}`);
      const sums = list.map((_, i) => list.slice(0, i + 1).reduce((a, b) => a + b));
      const total = sums.at(-1);
      for (const r of [0, ...sums.flatMap((sum) => neighbours(sum / total))].filter((r) => r >= 0 && r < 1)) {
        const first = sums.findIndex((sum) => sum > r * total);
        expect(generate({ S: '' }, draws(r))).toBe(String(first < 0 ? list.length - 1 : first));
      }
    }),
    runs(150),
  );
});
