import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { samples } from '../support/grammar.js';
import { runs } from '../support/runs.js';
import { grammars } from './arbitrary.js';

test('a valid grammar gives the same texts for a seed, with no gap left open', async () => {
  await fc.assert(
    fc.asyncProperty(grammars, async ({ files, options, context }) => {
      const { default: generate } = await evaluate(files, options);
      const texts = samples(generate, 3, context);
      expect(samples(generate, 3, context)).toEqual(texts);
      expect(texts.join().replaceAll('\uffff0;', '')).not.toContain('\uffff');
    }),
    runs(100),
  );
});
