import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { contexts, grammars, loopedTrees, print, trees } from './arbitrary.js';
import { interpret, Stop } from './model.js';
import { file, load, VOYAGE } from './support.js';

test('the fixture parses what it generates, and no log with a day missing', async () => {
  const { default: log, parse } = await load(VOYAGE);
  const voyages = fc.record({
    days: fc.integer({ min: 1, max: 40 }),
    casks: fc.nat(9),
    sea: fc.constantFrom('north', 'south'),
  });
  fc.assert(
    fc.property(voyages, fc.nat(), (context, seed) => {
      const text = log(context, { random: seeded(seed) });
      expect(parse(text, context)).toEqual({ ok: true, rest: '' });
      expect(parse(text.replace(/^Day.*\n/m, ''), context)).toEqual({ ok: false });
    }),
    runs(200),
  );
});

function settle(call) {
  try {
    return { text: call() };
  } catch (error) {
    if (error instanceof Stop) return { code: error.message };
    if (error.name !== 'GenerateError') throw error;
    return error.code === 'failure' ? { text: null } : { code: error.code };
  }
}

test('compiled grammars agree with a naive interpreter, in both directions', async () => {
  const seen = new Set();
  const agree = (direction, model, compiled) => {
    const expected = settle(model);
    if (expected.code === 'endless') return undefined;
    expect(settle(compiled)).toEqual(expected);
    seen.add(`${direction} ${expected.code ?? (expected.text === null ? 'failure' : 'success')}`);
    return expected.text;
  };
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(trees, loopedTrees),
      fc.array(contexts, { minLength: 6, maxLength: 6 }),
      async (tree, each) => {
        const { default: generate, parse } = await load(print(tree));
        for (const [seed, context] of each.entries()) {
          const text = agree(
            'generate',
            () => interpret(tree, context, { random: seeded(seed) }),
            () => generate(context, { random: seeded(seed) }),
          );
          for (const input of [text ?? 'abab', `${text}a`, 'aab🦉']) {
            agree(
              'parse',
              () => interpret(tree, context, { input }),
              () => parse(input, context).rest ?? null,
            );
          }
        }
      },
    ),
    runs(400),
  );
  // Five ways to end in generating, and four in parsing.
  expect(seen.size).toBe(9);
});

test('TypeScript output and declarations pass the strictest tsc', async () => {
  const app = project();
  const samples = fc.sample(grammars, runs(40)).map(({ files }) => files);
  const names = [];
  for (const [i, files] of [file(VOYAGE), file('Goal ::= ;'), ...samples].entries()) {
    const { code, declarations } = await compile(files, { format: 'ts', declarations: i < 5 });
    names.push(`g${i}.ts`, `d${i}.d.ts`);
    app.write(`g${i}.ts`, code);
    app.write(`d${i}.d.ts`, declarations ?? '');
  }
  expect(app.tsc(...names)).toBe('');
});
