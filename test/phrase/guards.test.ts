import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { runs } from '../support/runs.js';

const rewriter = async (gsub) => (await evaluate(`main = {T} ~ ${gsub}`)).default;

test.each([
  [`/${'a?'.repeat(40)}${'a'.repeat(40)}/x/`, 'a'.repeat(40), 'x'],
  ['/(.*)a(.*)b(.*)c/x/', 'ab'.repeat(30_000)],
  ['/a.-b.-c.-d/x/g', 'abc'.repeat(100_000)],
  ['/%s*x?%s*x?%s*!/x/g', ' '.repeat(200_000)],
  ['/^%s*(.-)%s*$/%1/', `a${' '.repeat(300_000)}b`],
  ['/.*.*%b()x/y/', '()'.repeat(50_000)],
])('%s answers on a text that nearly matches', async (gsub, T, expected = T) => {
  expect((await rewriter(gsub))({ T }) === expected).toBe(true);
});

test("so does a gsub on the grammar's own text", async () => {
  const { default: generate } = await evaluate(`main = ${'a'.repeat(90)} ~ /${'a*'.repeat(20)}b/x/`);
  expect(generate()).toBe('a'.repeat(90));
});

test('a back-reference that runs long meets maxSteps', async () => {
  const rewrite = await rewriter('/(.*)(.*)(.*)%1%2%3!/x/');
  expect(() => rewrite({ T: 'a'.repeat(60_000) }, { maxSteps: 1e5 })).toThrow('maxSteps');
});

test.each([
  '/a (%u)/an %1/',
  '/%s+/ /g',
  '/%s+$//',
  '/<(.-)>/%1/g',
  '/(%w+) (%w+)/%2 %1/',
  '/(.*), (.*)/%2/',
])('%s needs no matcher', async (gsub) =>
  expect((await compile(`main = {T} ~ ${gsub}`)).code).not.toContain('meter'),
);

test('the matcher finds what a RegExp finds', async () => {
  const item = fc.tuple(fc.constantFrom('a', 'b', '.', '[ab]'), fc.constantFrom('', '*', '+', '-', '?'));
  const texts = fc.array(fc.stringMatching(/^[abc]{0,12}$/), { minLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.array(item, { minLength: 1, maxLength: 5 }), texts, async (items, texts) => {
      const pattern = items.map((each) => `(${each.join('')})`).join('');
      // A position in the replacement calls for the matcher.
      const rewrite = await rewriter(`/${pattern}()/<%1,%0>%${items.length + 1}/g`);
      const regExp = new RegExp(pattern.replaceAll('-', '*?'), 'g');
      for (const T of texts) expect(rewrite({ T }).replace(/\d/g, '')).toBe(T.replace(regExp, '<$1,$&>'));
    }),
    runs(150),
  );
});

test.each([
  ['main = x ~ /well-met/y/', '%-'],
  ['main = x ~ /a\\./y/', '%.'],
  ['main = x ~ /(cat|dog)/y/', '| is plain text'],
  ['main = {A} 3 | fir 2\nA = a', 'weight'],
  ['main = {first-name}', 'first-name'],
])('%s gets a warning', async (source, text) => {
  expect(await warningsOf(source)).toEqual([expect.stringContaining(text)]);
});

test.each(['main = x ~ /[a-z]%-%a-b/y/', 'main = room 1 | room 2', 'main = Io 1 | Ceres 2', 'main = {|}{"}'])(
  '%s gets none',
  async (source) => expect(await warningsOf(source)).toEqual([]),
);

test("another language's file is a unit only under the language option", async () => {
  const files = [
    { filename: 'a.phr', source: '{* @import "./b.ZTL" }\nmain = {v}' },
    { filename: 'b.ZTL', source: 'v = "a"' },
  ];
  expect(await errorsOf(files)).toEqual([expect.stringMatching(/^1:1 other-language: b.ZTL is a zatlin/)]);
  expect((await evaluate(files, { language: 'phrase' })).default()).toBe('a');
});
