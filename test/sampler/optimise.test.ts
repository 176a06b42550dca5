import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { PASSES } from '../../compiler/sampler/optimise/index.js';
import { analyse, instantiate, memoryHost } from '../../compiler/tools.js';
import { seeded } from '../../runtime/index.js';
import { runs } from '../support/runs.js';

const WORDS = 'ant bee cat dog eel fox gnu hen ibis jay kiwi lynx mouse newt owl wolf'.split(' ');

test.each([
  ['a.phr', `@modifiers\nmain = {PET} and two {PET.s}, {PET.a.capitalize}\nPET = ${WORDS.join(' | ')}`],
  ['a.tracery', JSON.stringify({ origin: '#pet# and two #pet.s#, #pet.a.capitalize#', pet: WORDS })],
])('%s ships its modified lists, and no modifier', async (filename, source) => {
  const { code } = await compile({ filename, source });
  expect(code).toMatch(/wolves.*An owl|An owl.*wolves/s);
  expect(code).not.toMatch(/plural|withArticle|capitalise/);
});

test('gsubs on a Greek list are done as it compiles', async () => {
  expect((await compile('main = γάτα | λύκος | ώρα ~ /%a$/!/')).code).toContain("['γάτ!', 'λύκο!', 'ώρ!']");
});

const word = fc.constantFrom(
  'owl',
  'big wolf',
  'of',
  'cup of tea',
  '<b>',
  'Élan',
  'hour',
  '',
  ' ',
  '8',
  '(x)',
  'run',
);
const modifiers = fc.array(
  fc.constantFrom('.s', '.a', '.ed', '.capitalize', '.capitalizeAll', '.uppercase'),
  { maxLength: 2 },
);
const listOver = (names) => {
  const tag = fc
    .tuple(fc.constantFrom('c', ...names), modifiers)
    .map(([name, all]) => `#${name}${all.join('')}#`);
  const option = fc.array(fc.oneof(word, fc.constant(' '), tag), { minLength: 1, maxLength: 4 });
  return fc.array(
    option.map((parts) => parts.join('')),
    { minLength: 1, maxLength: 3 },
  );
};
const modified = fc
  .record({
    origin: listOver(['a', 'b']),
    a: listOver(['b']),
    b: listOver([]),
    c: fc.array(word, { minLength: 1, maxLength: 3 }),
  })
  .map((data) => ({ files: [{ filename: 'a.tracery', source: JSON.stringify(data) }] }));

test.each(['phrase', 'tracery', 'zatlin', 'gmgen', 'modified'])(
  'each pass keeps the texts of %s grammars',
  async (name) => {
    const grammars = name === 'modified' ? modified : (await import(`../${name}/arbitrary.ts`)).grammars;
    const all = [...PASSES];
    await fc.assert(
      fc.asyncProperty(grammars, async ({ files, options = {}, context }) => {
        const model = await analyse({ host: memoryHost(files), units: files }, options);
        const textsAfter = (count) => {
          PASSES.splice(0, Infinity, ...all.slice(0, count));
          try {
            const generate = instantiate(model, 'default');
            return [1, 2, 3, 4, 5, 6].map((seed) =>
              generate(context, { random: seeded(seed), maxSteps: 20_000 }),
            );
          } catch (error) {
            if (error.name !== 'GenerateError') throw error;
            return error.code;
          } finally {
            PASSES.splice(0, Infinity, ...all);
          }
        };
        const plain = textsAfter(0);
        for (let count = 1; count <= all.length; count++) expect(textsAfter(count)).toEqual(plain);
      }),
      runs(name === 'modified' ? 200 : 40),
    );
  },
);

test('a list is written once, however many texts stand around it', async () => {
  const source = JSON.stringify({ origin: '(#pet#) and #pet#+#pet#!', pet: WORDS });
  const { code } = await compile({ filename: 'a.tracery', source });
  expect(code).toContain("eachBetween('(', ");
  expect(code.match(/kiwi/g)).toHaveLength(1);
});

test.each([
  ['a.tracery', (text) => ({ origin: text.replace(/%/g, '#') })],
  ['a.gmgen', (text) => ({ key: 'k', templates: [text] })],
])('%s has no long line for a long sentence', async (filename, data) => {
  const source = JSON.stringify(data(WORDS.map((word) => `the %${word}% and`).join(' ')));
  const { code } = await compile({ filename, source });
  expect(code.split('\n').filter((row) => row.length > 160)).toEqual([]);
});

test('capitalize ships its code for markup only where a text may start with some', async () => {
  const long = WORDS.flatMap((first) => WORDS.map((second) => `${first} that met the ${second}`));
  const codeWith = async (more) => {
    const source = JSON.stringify({ origin: '#pet# #pet.capitalize#', pet: [...long, 'the #who#', ...more] });
    return (await compile({ filename: 'a.tracery', source })).code;
  };
  expect(await codeWith([])).not.toContain('maskMarkup');
  expect(await codeWith(['<b>elk</b>'])).toContain('maskMarkup');
});
