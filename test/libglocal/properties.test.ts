import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { runs } from '../support/runs.js';
import { grammars } from './arbitrary.js';

test('generated grammars compile, and every message gives text in every locale', async () => {
  await fc.assert(
    fc.asyncProperty(grammars, async ({ files, options, context }) => {
      for (const each of Object.values(await evaluate(files, options))) {
        for (const locale of ['en', 'de', 'ru'])
          expect(each(context, { locale })).not.toMatch(/undefined|NaN|[\ufdd0-\ufdef]/);
      }
    }),
    runs(20),
  );
});
