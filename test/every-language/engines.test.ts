// Emitted code and the runtime are ES2020, and need no Intl. QuickJS, which game engines embed, has none.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import fc from 'fast-check';
import { getQuickJS } from 'quickjs-emscripten';
import { expect, test } from 'vitest';
import { HELPERS } from '../../compiler/emit/helpers.generated.js';
import { compile } from '../../compiler/index.js';
import { catalogue, grammar } from '../phrase/catalogue.js';
import { project, ROOT } from '../support/project.js';
import { runs } from '../support/runs.js';
import { SAMPLES } from './samples.js';

const RUNTIME = readFileSync(join(ROOT, 'dist/runtime.script.js'), 'utf8');

/** Takes away what came after ES2020, as the V8 of RPG Maker lacks it. */
const AS_ES2020 = `
  for (const [owner, names] of [
    [globalThis, 'AggregateError FinalizationRegistry Iterator structuredClone WeakRef'],
    [Object, 'groupBy hasOwn'],
    [Map, 'groupBy'],
    [String.prototype, 'at isWellFormed replaceAll toWellFormed'],
    [Array.prototype, 'at findLast findLastIndex toReversed toSorted toSpliced with'],
    [Object.getPrototypeOf(Int8Array.prototype), 'at findLast findLastIndex toReversed toSorted with'],
  ]) for (const name of names.split(' ')) delete owner[name];`;

const scriptOf = async (files, options) =>
  (await compile(files, { ...options, format: 'script', name: 'texts' })).code;
const programOf = (script, expression) => `${RUNTIME}\n${script}\nJSON.stringify(${expression})`;
const inNode = (script, expression) => JSON.parse(runInNewContext(programOf(script, expression)));

async function inQuickJS(script, expression) {
  const program = AS_ES2020 + programOf(script, expression);
  parse(program, { ecmaVersion: 2020 });
  return JSON.parse((await getQuickJS()).evalCode(program));
}

/** Six calls of each export in each locale, which share a seed and a memory. */
const callsWith = (context = {}) => `Object.entries(texts).flatMap(([name, call]) =>
  [undefined, 'de-DE', 'pl', 'ru_UA.UTF-8'].flatMap((locale) => {
    const [context, options] = [${JSON.stringify(context)}, { random: phrasemill.seeded(name), memory: {}, locale, maxSteps: 10000 }];
    return Array.from({ length: 6 }, () => {
      try {
        return name === 'parse' ? call('ab', context, { maxSteps: 10000 }) : call(context, options);
      } catch (error) {
        if (error.name !== 'GenerateError') throw error;
        return { code: error.code };
      }
    });
  }))`;

test.each(SAMPLES)(
  '$name gives the same seeded texts in QuickJS as in Node, and passes tsc with the types of ES2020',
  async ({ name, files: fixture, fixtureOptions }) => {
    const { grammars } = await import(`../${name}/arbitrary.ts`);
    const typed = project();
    const cases = [{ files: fixture, options: fixtureOptions }, ...fc.sample(grammars, runs(8))];
    for (const [i, { files, options, context }] of cases.entries()) {
      const script = await scriptOf(files, options);
      const expected = inNode(script, callsWith(context));
      if (i === 0) expect(expected).toContainEqual(expect.stringMatching(/\w/));
      typed.write(`${i}.ts`, (await compile(files, { ...options, format: 'ts' })).code);
      if (!script.includes('requireIntl'))
        expect(await inQuickJS(script, callsWith(context)), script).toEqual(expected);
    }
    expect(typed.tsc('--lib', 'es2020', ...cases.map((_, i) => `${i}.ts`))).toBe('');
  },
);

test('every helper has the syntax of ES2020', () => {
  const code = Object.values(HELPERS).map(({ js }) => js);
  expect(parse(code.join('\n'), { ecmaVersion: 2020 }).body.length).toBeGreaterThan(100);
});

test('decks with a memory, marks, gsubs and translations work there', async () => {
  const script = await scriptOf([
    grammar(
      '@modifiers\nmain = {HERO}, {HERO}: {PET.s} ~ /: /=/g\n@once HERO = Ada | Io\n@deck PET = cat | fox | owl',
    ),
    catalogue('de', ['@deck PET = cat | fox | owl', '@deck PET = Auto | Kino | Sofa']),
  ]);
  const texts = await inQuickJS(script, callsWith());
  expect(texts).toEqual(inNode(script, callsWith()));
  expect(new Set(texts.map((text) => /^(\w+), \1=(.*)/.exec(text)?.[2]).filter(Boolean))).toEqual(
    new Set(['cats', 'foxes', 'owls', 'Autos', 'Kinos', 'Sofas']),
  );
});

test('so does the runtime', async () => {
  const expression = `phrasemill.unique(phrasemill.combine([texts.A, texts.B]), 4, {}, { random: phrasemill.seeded(1) }).sort()`;
  expect(await inQuickJS(await scriptOf('A = a | b\nB = c | d'), expression)).toEqual(['a', 'b', 'c', 'd']);
});

test('so do plurals', async () => {
  const script = await scriptOf(SAMPLES.find(({ name }) => name === 'libglocal').files);
  const expression = `[1, 22, 12].map((crates) => texts['cargo.count']({ crates }, { locale: 'pl-PL' }))`;
  expect(await inQuickJS(script, expression)).toEqual(
    ['1 skrzynia', '22 skrzynie', '12 skrzyń'].map((crates) => `Na pokładzie: ${crates}.`),
  );
});

test.each([
  ['${a format=locale}', 'float', 1.5, 'format=locale needs Intl.NumberFormat'],
  ['${a join=or}', 'list:string', ['x'], 'join=or needs Intl.ListFormat'],
])('%s says that it needs Intl', async (text, type, a, message) => {
  const source = `base lang en X\nversion 1\nmessages app\n\tm ${text}\n\t\t$a ${type}`;
  const expression = `(() => {
    try { return texts.m(${JSON.stringify({ a })}); } catch ({ name, code, message }) { return [name, code, message]; }
  })()`;
  expect(await inQuickJS(await scriptOf({ filename: 'en.lang', source }), expression)).toEqual([
    'GenerateError',
    'no-intl',
    expect.stringContaining(message),
  ]);
});
