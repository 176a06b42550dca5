import { expect, test } from 'vitest';
import { compile, evaluate, trace } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { bundleStandalone } from '../support/bundle.js';
import { project } from '../support/project.js';

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const tracery = (data) => ({ filename: 'a.tracery', source: JSON.stringify(data) });
const PETS = ['owl', 'wolf', 'hour'];
const TAGS = [
  '#pet#',
  '#pet.s#',
  '#pet.a.capitalize#',
  '[hero:#pet#]',
  '#[hero:x,y]aside#',
  '#hero#',
  '#who#',
];
const line = (i) => (i % 9 ? `${TAGS[i % 7]}${i} ${TAGS[(i >> 2) % 7]}|~'\n😀${TAGS[i % 2]}` : `${i}`);
const BOOK = { origin: '#line# #line#', line: many(100, line), pet: PETS, aside: 'says #hero#' };
const phrase = (mark, weight) => ({
  filename: 'a.phr',
  source: `${mark}main = ${many(80, (i) => `"{PET} ${i} {who}" ${weight(i)}`).join(' | ')}\nPET = owl | cat | elk`,
});

// A trace runs the observed form, which is neither optimised nor packed.
test.each([
  ['Tracery', tracery(BOOK)],
  ['recursive Tracery', tracery({ ...BOOK, line: many(100, (i) => line(i) + (i % 3 ? '' : '#line#.')) })],
  [
    'Tracery with hundreds of tags',
    tracery({
      origin: many(600, (i) => `#s${i % 300}#${i}#s${(i * 7) % 300}#`),
      ...Object.fromEntries(many(300, (i) => [`s${i}`, `<${i}>`])),
    }),
  ],
  ['weighted phrase', phrase('', (i) => 1 + (i % 4) / 3)],
  ['a deck', phrase('@deck ', () => 1)],
  [
    'gmgen',
    {
      filename: 'a.gmgen',
      source: JSON.stringify({
        key: 'k',
        values: { pet: PETS },
        templates: many(80, (i) => `^%pet%^ ${i} %pet%`),
      }),
    },
  ],
])('packing keeps the texts of %s', async (_, grammar) => {
  expect((await compile(grammar)).code).toContain('packedOptions(');
  const { default: generate } = await evaluate(grammar);
  for (let seed = 0; seed < 8; seed++) {
    const { text } = await trace(grammar, { context: { who: 7 }, random: seeded(seed) });
    expect(generate({ who: 7 }, { random: seeded(seed) })).toBe(text);
  }
});

test('a packed list keeps the limits on depth and steps', async () => {
  const { default: generate } = await evaluate(tracery({ origin: many(70, (i) => `${i} #origin# end`) }));
  expect(() => generate()).toThrow(expect.objectContaining({ code: 'too-deep' }));
  expect(() => generate({}, { maxSteps: 50 })).toThrow(expect.objectContaining({ code: 'max-steps' }));
});

test('a list that holds every mark is left unpacked', async () => {
  const signs = `${many(16, (i) => String.fromCharCode(i)).join('')}|\\#~^\`@$%*=+_`;
  const grammar = tracery({
    origin: many(70, (i) => `#word#${i}${signs}`),
    word: many(300, (i) => i + signs),
  });
  expect((await compile(grammar)).code).not.toMatch(/packedOptions|split/);
});

test('a long list of words is one string, and a short list of sentences stays code', async () => {
  const grammar = tracery({ origin: many(20, (i) => `${i} #word#`), word: many(300, (i) => `w|${i}`) });
  const { code } = await compile(grammar);
  expect(code).toContain("'w|0#w|1#w|2#");
  expect(code).not.toContain('packedOptions');
  expect((await evaluate(grammar)).word({}, { random: () => 0.999 })).toBe('w|299');
});

test('packed code has sound types, and is shaken out where it is not imported', async () => {
  const grammar = tracery({ ...BOOK, word: many(300, (i) => `unused${i}`) });
  const app = project({
    'typed.ts': (await compile(grammar, { format: 'ts' })).code,
    'book.js': (await compile(grammar)).code,
    'main.js': "export { pet } from './book.js';",
  });
  expect(app.tsc('typed.ts')).toBe('');
  expect(await bundleStandalone(app, 'main.js')).not.toMatch(/unused|split|Map/);
});
