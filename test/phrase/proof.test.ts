// The promise of the proof, held against a plain walk over every state of generated grammars.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../compiler/analyse.js';
import { compile, enumerate } from '../../compiler/index.js';
import { memoryHost } from '../../compiler/source/memory-host.js';
import { importCode, samples } from '../support/grammar.js';
import { runs } from '../support/runs.js';
import { grammar } from './catalogue.js';

// A number on each side of, and between, the bounds that tests use.
const VALUES = { A: ['x', 'y', 'z'], B: [true, false], N: [-1, 0, 0.5, 1, 1.5, 2, 3] };
const KEYS = '@context A = x | y | z\n@context B = true | false\n@context @number N = 0..2';
const STATES = VALUES.A.flatMap((A) => VALUES.B.flatMap((B) => VALUES.N.map((N) => ({ A, B, N }))));
const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  is: (a, b) => a === b,
};

const simple = fc.oneof(
  fc.subarray(VALUES.A, { minLength: 1, maxLength: 2 }).map((words) => ({
    text: `A is ${words.join(', ')}`,
    holds: ({ A }) => words.includes(A),
  })),
  fc.constant({ text: 'B', holds: ({ B }) => B }),
  fc.tuple(fc.constantFrom(...Object.keys(COMPARISONS)), fc.nat(2)).map(([sign, bound]) => ({
    text: `N ${sign} ${bound}`,
    holds: ({ N }) => COMPARISONS[sign](N, bound),
  })),
);
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    simple,
    tie('condition').map(({ text, holds }) => ({ text: `not (${text})`, holds: (state) => !holds(state) })),
    fc.tuple(tie('condition'), tie('condition'), fc.boolean()).map(([a, b, isAnd]) => ({
      text: `(${a.text}) ${isAnd ? 'and' : 'or'} (${b.text})`,
      holds: (state) => (isAnd ? a.holds(state) && b.holds(state) : a.holds(state) || b.holds(state)),
    })),
  ),
}));
const option = fc.record({
  guard: fc.oneof({ arbitrary: condition, weight: 4 }, fc.constant('else')),
  goesOn: fc.boolean(),
});
const rule = fc.record({ isDeck: fc.boolean(), options: fc.array(option, { minLength: 1, maxLength: 4 }) });
// The first option of each uses the next rule, so that the way starts at the first alone.
const chains = fc.array(rule, { minLength: 1, maxLength: 3 }).map((rules) =>
  rules.map(({ isDeck, options }, i) => ({
    isDeck,
    options: options.map(({ guard, goesOn }, j) => ({
      guard,
      goesOn: i + 1 < rules.length && (goesOn || j === 0),
    })),
  })),
);

const FIRST_LINE = 4;
const write = (rules) =>
  [
    KEYS,
    ...rules.map(({ isDeck, options }, i) => {
      const written = options.map(
        ({ guard, goesOn }, j) =>
          `"${j}${goesOn ? `{R${i + 1}}` : ''}" ${guard === 'else' ? guard : `if ${guard.text}`}`,
      );
      return `${isDeck ? '@deck ' : ''}${i > 0 ? `R${i}` : 'main'} = ${written.join(' | ')}`;
    }),
  ].join('\n');

/** The options that hold, for each rule that a state reaches. */
function walk([first, ...rest], state) {
  const tested = first.options.filter(({ guard }) => guard !== 'else' && guard.holds(state));
  const held = tested.length > 0 ? tested : first.options.filter(({ guard }) => guard === 'else');
  return [held, ...(held.some(({ goesOn }) => goesOn) ? walk(rest, state) : [])];
}

test('no-option marks just the choices that can fail, with a real state, and dead-option just the dead', async () => {
  const seen = { safe: 0, failing: 0, dead: 0 };
  await fc.assert(
    fc.asyncProperty(chains, async (rules) => {
      const { code, warnings } = await compile(write(rules));
      const main = (await importCode(code)).default;
      const ways = STATES.map((state) => walk(rules, state));
      const [gaps, dead] = ['no-option', 'dead-option'].map((kind) =>
        warnings.filter(({ code }) => code === kind),
      );

      const failing = rules.flatMap((_, i) =>
        ways.some((way) => way[i]?.length === 0) ? FIRST_LINE + i : [],
      );
      expect(gaps.map(({ line }) => line)).toEqual(failing);
      const { states = [] } = await analyse({ units: [grammar(write(rules))], host: memoryHost([]) }, {});
      expect(states).toHaveLength(gaps.length);
      for (const { context } of states) {
        const { A = 'x', B = 'true', N = '0' } = context;
        const shown = { A, B: B === 'true', N: Number(N) };
        expect(walk(rules, shown).at(-1)).toEqual([]);
        const { failed } = await enumerate(write(rules), { context: shown });
        expect(failed).toBeGreaterThan(0);
      }
      if (gaps.length === 0) for (const state of STATES) samples(main, 3, state);

      const unused = rules.flatMap(({ options }, i) =>
        ways.some((way) => way[i])
          ? options.filter((each) => !ways.some((way) => way[i]?.includes(each))).map(() => FIRST_LINE + i)
          : [],
      );
      expect(dead.map(({ line }) => line)).toEqual(unused);
      seen[gaps.length > 0 ? 'failing' : 'safe']++;
      seen.dead += dead.length;
    }),
    runs(80),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
