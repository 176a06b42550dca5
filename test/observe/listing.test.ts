import { expect, test } from 'vitest';
import { compile, enumerate, trace } from '../../compiler/index.js';
import { project } from '../support/project.js';
import { times } from '../support/times.js';

const gmgen = (template, values = {}) => JSON.stringify({ key: 'top', templates: [template], values });
const near = (chances) =>
  Object.fromEntries(Object.entries(chances).map(([text, chance]) => [text, expect.closeTo(chance, 12)]));
const byText = ({ texts }) => Object.fromEntries(texts.map(({ text, chance }) => [text, chance]));

test.each([
  ['a.phr', 'main = {A}{A} ~ /yx/xy/\nA = x | "y" 3', { xx: 1 / 16, xy: 6 / 16, yy: 9 / 16 }],
  ['a.phr', 'main = "a" 0 | "b" 0', { b: 1 }],
  ['a.ztl', '% "a" | "b" - "a"', { b: 1 }],
  ['a.ztl', 'v = "a" | "e" | "o" 2 - "e"\n% v v - "oo"', { aa: 1 / 5, ao: 2 / 5, oa: 2 / 5 }],
  ['a.gmgen', gmgen('@if:k=x{yes}%k%@k{x|y:3}'), { yesx: 1 / 4, y: 3 / 4 }],
  [
    'a.fountain',
    'A(*) ::= <. n = 1 .> ("a" | "b" <. n = 2 .> | "c" ("d" | "e"));',
    { a: 1 / 2, cd: 1 / 4, ce: 1 / 4 },
  ],
])('%s: %s', async (filename, source, expected) => {
  const listing = await enumerate({ filename, source });
  expect(byText(listing)).toEqual(near(expected));
  expect(listing).toMatchObject({ failed: expect.closeTo(0, 12), unlisted: 0 });
});

test('an exclusion fails as often as all its 100 attempts do', async () => {
  const listing = await enumerate({ filename: 'a.ztl', source: '% "a" 99 | "b" - "a"' });
  expect(listing).toEqual({
    texts: [{ text: 'b', chance: expect.closeTo(1 - 0.99 ** 100, 12) }],
    failed: expect.closeTo(0.99 ** 100, 12),
    unlisted: 0,
  });
});

test('a list in the context is drawn from, and a wrong value fails', async () => {
  const file = { filename: 'a.gmgen', source: gmgen('%pet%') };
  const listing = await enumerate(file, { context: { pet: [{ value: 'owl', weight: 2 }, 7, true] } });
  expect([byText(listing), listing.failed]).toEqual([{ owl: 0.5, 7: 0.25 }, 0.25]);
});

test('a message is listed in its locale, from the start that is named', async () => {
  const files = [
    { filename: 'en.lang', source: 'base lang en E\nversion 1\nmessages app\n m Hi ${who}\n  $who' },
    { filename: 'de.lang', source: 'lang de D\nversion 1\nmessages app\n m Hallo ${who}' },
  ];
  expect(byText(await enumerate(files, { start: 'm', locale: 'de', context: { who: 'Io' } }))).toEqual({
    'Hallo Io': 1,
  });
  await expect(enumerate(files)).rejects.toThrow('Say where to start');
});

test('a limit that is just enough gives a whole listing, and a smaller one the likelier ways', async () => {
  const source = 'main = "a" 1 | "b" 4 | "c" 2 | "d" 1';
  expect((await enumerate(source, { limit: 4 })).unlisted).toBe(0);
  const short = await enumerate(source, { limit: 2 });
  expect([byText(short), short.unlisted]).toEqual([{ b: 0.5, c: 0.25 }, 0.25]);
  await expect(enumerate(source, { limit: 0 })).rejects.toThrow('limit must be a whole number of 1 or more');
});

test('recursion is listed from its likeliest texts, even where the likeliest option never ends', async () => {
  const listing = await enumerate({ filename: 'a.fountain', source: 'A(*) ::= "+" A | ".";' }, { limit: 3 });
  expect([byText(listing), listing.unlisted]).toEqual([{ '.': 1 / 2, '+.': 1 / 4, '++.': 1 / 8 }, 1 / 8]);
});

const tracery = (data) => ({ filename: 'a.tracery', source: JSON.stringify(data) });

test.each([
  [{ origin: '#d##d##d##d##a#', a: ['#d##a#', '#d#'], d: times(10, String) }],
  [
    {
      origin: '#d##d##a#',
      a: ['#b##b#', '#b#', 'x'],
      b: ['#a#', '#d#', '#a##c#'],
      c: ['#c#', '#a#', 'y'],
      d: times(10, String),
    },
  ],
])('a listing that stops early has finished its ways: %j', async (data) => {
  const { texts, failed } = await enumerate(tracery(data), { limit: 5000 });
  expect(texts.length).toBeGreaterThan(1000);
  expect(failed).toBe(0);
});

test('a way that is deeper than the stack fails, as it does in the module', async () => {
  const endless = tracery({ origin: ['#a#', 'x'], a: `#a${'.s'.repeat(30)}#` });
  expect(await enumerate(endless)).toEqual({ texts: [{ text: 'x', chance: 0.5 }], failed: 0.5, unlisted: 0 });
  await expect(trace(endless, { random: () => 0 })).rejects.toMatchObject({ code: 'too-deep' });
});

test('list says first that there are far more ways than its limit', () => {
  const app = project({ 'a.phr': `main = {D}{D}{D}{D}\nD = ${times(10, String).join(' | ')}` });
  expect(app.cli('list', 'a.phr', '--limit', '10').stderr).toMatch(/^There seem to be far more ways/);
  expect(app.cli('list', 'a.phr', '--limit', '5000').stderr).not.toContain('far more');
});

const doubling = times(20, (i) => `D${i + 1} = {D${i}}{D${i}}`).join('\n');

test.each([
  ['10^30 texts', 'a.phr', `main = ${'{D}'.repeat(30)}\nD = ${times(10, String).join(' | ')}`],
  ['a recursion that forks', 'a.gmgen', gmgen('{x|%top%%top%:2}')],
  [
    'nested exclusions',
    'a.ztl',
    `r0 = "a" | "b" | "c"\n${times(12, (i) => `r${i + 1} = r${i} r${i} - "aaaaaaaaaaaa"`).join('\n')}\n% r12`,
  ],
  [
    'a long chain of exclusions',
    'a.ztl',
    `r0 = "a"\n${times(990, (i) => `r${i + 1} = r${i} ("a" | "b") - "c"`).join('\n')}\n% r990`,
    20,
  ],
  ['huge texts', 'a.phr', `main = {D20}${'{= a | b}'.repeat(40)}\nD0 = word\n${doubling}`],
])('%s end at the limit, in bounded memory', (_, filename, source, limit = 5000) => {
  const app = project({
    [filename]: source,
    'run.js': `import { readFileSync } from 'node:fs';
      import { enumerate } from 'phrasemill';
      const { texts, failed, unlisted } = await enumerate({ filename: '${filename}', source: readFileSync('${filename}') }, { limit: ${limit} });
      console.log(JSON.stringify([texts.length, unlisted, texts.reduce((sum, { chance }) => sum + chance, failed + unlisted)]));`,
  });
  const { stdout, stderr } = app.node(['--max-old-space-size=400', 'run.js']);
  const [count, unlisted, total] = JSON.parse(stdout || JSON.stringify(stderr));
  expect(count, stderr).toBeGreaterThan(0);
  expect(count).toBeLessThanOrEqual(limit);
  expect(unlisted).toBeGreaterThan(0);
  expect(total).toBeCloseTo(1, 9);
});

test('an ordinary module holds nothing of the observer', async () => {
  expect((await compile('main = {A} | b\nA = c | d | e')).code).not.toMatch(/observer|spot/);
});
