import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observe } from '../../compiler/run-observed.js';
import { analyse, instantiate, memoryHost } from '../../compiler/tools.js';
import { seeded } from '../../runtime/index.js';
import { SAMPLES } from '../every-language/samples.js';
import { runs } from '../support/runs.js';

/** The text, or the code of the failure. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'GenerateError') throw error;
    return { code: error.code };
  }
}

test.each(SAMPLES)(
  'for generated $name grammars, traces and listings agree with the module',
  async ({ name }) => {
    const { grammars } = await import(`../${name}/arbitrary.ts`);
    let whole = 0;
    await fc.assert(
      fc.asyncProperty(grammars, async ({ files, options, context }) => {
        const open = (start) => analyse({ host: memoryHost(files), units: files }, { ...options, ...start });
        let model = await open();
        if (model.exports.at(-1).entry.role === 'lookup')
          model = await open({ start: model.exports[0].name });
        const generate = instantiate(model, 'default');
        const { trace, enumerate } = observe(model);

        const outcomes = [1, 2, 3, 4, 5].map((seed) => {
          const [plain, traced] = [seeded(seed), seeded(seed)];
          const expected = outcome(() => generate(context, { random: plain, maxSteps: 20_000 }));
          if (expected.code === 'max-steps') return expected;
          expect(outcome(() => trace({ context, random: traced }).text)).toEqual(expected);
          expect(traced()).toBe(plain());
          return expected;
        });
        // A way that runs into the usual maxSteps takes too long for this test.
        if (outcomes.some(({ code }) => code === 'max-steps')) return;

        const { texts, failed, unlisted } = enumerate({ context, limit: 300 });
        if (unlisted > 0) return;
        whole++;
        // A whole listing finds its total by adding, and a partial one has to stay within it.
        expect(texts.reduce((sum, { chance }) => sum + chance, failed)).toBeCloseTo(1, 9);
        const partial = enumerate({ context, limit: 3 });
        const lacking = new Map(texts.map(({ text, chance }) => [text, chance]));
        for (const { text, chance } of partial.texts) lacking.set(text, lacking.get(text) - chance);
        const rests = [...lacking.values(), failed - partial.failed];
        expect(Math.min(...rests)).toBeGreaterThan(-1e-9);
        expect(rests.reduce((sum, rest) => sum + rest)).toBeCloseTo(partial.unlisted, 9);
        const listed = texts.map(({ text }) => text);
        for (const each of outcomes) {
          if (each.code) expect(failed).toBeGreaterThan(0);
          else expect(listed).toContain(each);
        }
      }),
      runs(60),
    );
    expect(whole).toBeGreaterThan(10);
  },
);
