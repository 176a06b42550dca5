// What is done as the grammar is compiled gives the texts that doing it at each call would.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, evaluate, trace } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { samples } from '../support/grammar.js';
import { runs } from '../support/runs.js';

const file = (templates, values) => ({
  filename: 'g.gmgen',
  source: JSON.stringify({ key: 'main', templates, values }),
});
const WORDS = ['a', 'b ', ' c', ' ', 'é é', '"d', 'ß', '-'];
const line = (parts) =>
  fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 })
    .map((all) => all.join('').replace(/ +/g, ' '));
const list = (parts) => fc.array(line(parts), { minLength: 1, maxLength: 3 });
const INNER = [...WORDS, '{x| |}', '{y |z}'];
const OUTER = [
  ...INNER,
  ' ',
  '%one%',
  '%two%',
  '^%one%^',
  '^^%two% of %three%^',
  '^^^%three%^',
  '^^{p|q}r {s|t}^',
  '%none%',
  '{none}',
  '@repeat:3(%one%)',
  '%set%',
  '@if:two=b {yes}',
  '@if:set=b {set }',
  '@compose(t%one%)',
];
const grammars = fc
  .tuple(line(INNER), list(OUTER), list(INNER), list([...INNER, '%one%']), list(INNER))
  .map(([set, templates, one, two, three]) =>
    file(
      templates.map((each) => `@set{${set}}${each}`),
      { one, two, three, ta: 'T ' },
    ),
  );

test('mended seams and ready capitals change no text', async () => {
  let mended = 0;
  await fc.assert(
    fc.asyncProperty(
      grammars,
      fc.constantFrom(undefined, { two: ' g  h', three: '' }),
      async (grammar, context) => {
        const { default: generate } = await evaluate(grammar);
        const { default: raw } = await evaluate(grammar, { gmgen: { cleanMultipleSpaces: false } });
        const texts = samples(generate, 8, context);
        expect(texts).toEqual(samples(raw, 8, context).map((text) => text.replace(/ +/g, ' ')));
        // A trace changes the case at run time.
        expect((await trace(grammar, { random: seeded(1), context })).text).toBe(
          generate(context, { random: seeded(1) }),
        );
        mended += (await compile(grammar)).code.includes('joinAtSpace');
      },
    ),
    runs(150),
  );
  expect(mended).toBeGreaterThan(40);
});

test('a list that is read only in capitals is written in them, unless Unicode could differ', async () => {
  const codeFor = async (pet) => (await compile(file(['^%pet%^'], { pet }))).code;
  expect(await codeFor(['cat', 'élan', 'owl'])).toContain("['Cat', 'Élan', 'Owl']");
  expect(await codeFor(['cat', 'ƛa', 'owl'])).not.toContain('Cat');
});

test('a long list that is also read as it stands is not copied', async () => {
  const pet = Array.from({ length: 30 }, (_, i) => `pet${i}`);
  expect((await compile(file(['^%pet%^ and %pet%'], { pet }))).code).not.toContain('Pet0');
});
