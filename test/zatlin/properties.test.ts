import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { importCode } from '../support/grammar.js';
import { runs } from '../support/runs.js';
import { grammars, patternLists, printPattern, quote } from './arbitrary.js';
import { draw, finds } from './reference.js';
import { codeOf, FORCE_MATCHERS, load, usesMatchers } from './support.js';

const NAMES = ['v0', 'v1', 'v2', 'v3'];
const define = (list) => list.map((pattern, i) => `${NAMES[i]} = ${printPattern(pattern, NAMES)}\n`).join('');

function orCode(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'GenerateError') throw error;
    return { code: error.code };
  }
}

test('the RegExp and the matcher functions of an exclusion agree, and are right', async () => {
  const lists = patternLists(fc.constantFrom('a', 'b', '1', 'ab', 'a1', 'aa', ''));
  const subjects = fc.array(fc.string({ unit: fc.constantFrom('a', 'a', 'b', '1'), maxLength: 6 }), {
    minLength: 8,
    maxLength: 8,
  });
  const seen = { regExps: 0, kept: 0, excluded: 0 };

  const property = fc.asyncProperty(lists, subjects, async (list, texts) => {
    const choices = texts.map(quote).join(' | ');
    const free = await codeOf(`${define(list)}% ${choices} - v3`);
    const forced = await codeOf(`${define(list)}% ${choices} - v3 | ${FORCE_MATCHERS}`);
    expect(forced).toContain('scanFinds(text, match_main_excluded');
    if (!usesMatchers(free)) seen.regExps++;
    for (const code of [free, forced]) {
      const generate = (await importCode(code)).default;
      for (const [i, text] of texts.entries()) {
        const isExcluded = finds(list[3], list, text);
        seen[isExcluded ? 'excluded' : 'kept']++;
        const result = orCode(() => generate({}, { random: () => i / texts.length }));
        expect(result).toEqual(isExcluded ? { code: 'all-excluded' } : text);
      }
    }
  });
  await fc.assert(property, runs(100));
  expect(seen.regExps).toBeGreaterThan(30);
  expect(Math.min(seen.kept, seen.excluded)).toBeGreaterThan(200);
});

test('a module draws what a plain interpreter draws from the same stream', async () => {
  const lists = patternLists(fc.constantFrom('a', 'e', 'k', 't', 's', 'ts', ']', '\\', '^', '𐐀'));
  let compared = 0;
  const property = fc.asyncProperty(lists, async (list) => {
    const generate = (await load(`${define(list)}% v3`)).default;
    const [ours, theirs] = [seeded(1), seeded(1)];
    for (let i = 0; i < 5; i++) {
      const result = orCode(() => generate({}, { random: ours, maxSteps: 20_000 }));
      if (result.code === 'all-excluded') expect(() => draw(list[3], list, theirs)).toThrow('Gave up.');
      if (result.code) return;
      expect(result).toBe(draw(list[3], list, theirs));
      compared++;
    }
  });
  await fc.assert(property, runs(80));
  expect(compared).toBeGreaterThan(200);
});

test('the arbitrary grammars are valid', async () => {
  const property = fc.asyncProperty(grammars, async ({ files, context }) => {
    const generators = Object.values(await evaluate(files));
    expect(generators).toHaveLength(4);
    for (const generate of generators)
      orCode(() => generate(context, { random: seeded(1), maxSteps: 20_000 }));
  });
  await fc.assert(property, runs(40));
});
