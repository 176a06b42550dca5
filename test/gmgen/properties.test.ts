import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompileError, compile, evaluate } from '../../compiler/index.js';
import { samples } from '../support/grammar.js';
import { project } from '../support/project.js';
import { grammars } from './arbitrary.js';
import { file } from './support.js';

const TAVERN = readFileSync(new URL('../../fixtures/gmgen/tavern.gmgen', import.meta.url), 'utf8');

test('a valid grammar gives the same texts for a seed, with no gap left open', async () => {
  await fc.assert(
    fc.asyncProperty(grammars, async ({ files, options, context }) => {
      const { default: generate } = await evaluate(files, options);
      const texts = samples(generate, 3, context);
      expect(samples(generate, 3, context)).toEqual(texts);
      expect(texts.join().replaceAll('\uffff0;', '')).not.toContain('\uffff');
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('the TypeScript of a valid grammar passes tsc', async () => {
  const files = {};
  for (const [i, each] of fc.sample(grammars, { seed: 2, numRuns: 40 }).entries()) {
    files[`story${i}.ts`] = (await compile(each.files, { ...each.options, format: 'ts' })).code;
  }
  expect(project(files).tsc(...Object.keys(files))).toBe('');
});

test('a damaged grammar gives a module that runs, or a located error', async () => {
  const edit = fc.tuple(fc.nat(TAVERN.length), fc.nat(3), fc.constantFrom('', ...'{}()[]|%@^`\\:"=!,0'));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const source = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        TAVERN,
      );
      const outcome = await evaluate(file(source)).catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(CompileError);
        expect(outcome.diagnostics[0].line).toBeGreaterThan(0);
      } else
        for (const generate of Object.values(outcome)) expect(samples(generate, 1)[0]).toBeTypeOf('string');
    }),
    { seed: 3, numRuns: 150 },
  );
});
