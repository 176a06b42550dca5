import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { project } from '../support/project.js';
import { times } from '../support/times.js';
import { file, generate, load, rest } from './support.js';

const NEST = 'Nest<n> ::= <. n > 0 .> "(" <. n -= 1 .> Nest<n> ")" | <. n = 0 .>;';

test('recursion 100,000 deep works in both directions', async () => {
  const text = '('.repeat(100_000) + ')'.repeat(100_000);
  expect(await generate(NEST, { n: 100_000 })).toBe(text);
  expect(await rest(NEST, text, { n: 100_000 })).toBe('');
});

test('runaway recursion and a runaway loop stop within a small heap', async () => {
  const { code } = await compile(file('Left(*)(!) ::= Left "a" | "a"; Loop ::= { "a" } <. n > 0 .>;'));
  const main = `import { Left, Loop } from './g.js';
    for (const call of [Left, Loop]) try { call(); } catch (error) { console.log(error.code, error.message); }`;
  const { stdout } = project({ 'g.js': code, 'main.js': main }).node(['--max-old-space-size=256', 'main.js']);
  expect(stdout).toBe(
    'too-deep g.fountain:1:1: The recursion is too deep: the limit is 1000000 calls.\n' +
      'max-steps g.fountain:1:41: The call took more than maxSteps (10000000) steps.\n',
  );
});

test("a chain too long for the engine's stack runs on the explicit one", async () => {
  const source = `${times(3000, (i) => `P${i} ::= "a" P${i + 1};`).join('\n')} P3000 ::= ;`;
  const { code } = await compile(file(source));
  const main = "import g, { parse } from './g.js'; console.log(g().length, parse(g()).ok);";
  expect(project({ 'g.js': code, 'main.js': main }).node(['--stack-size=200', 'main.js']).stdout).toBe(
    '3000 true\n',
  );
});

test.each([
  ['a tree of calls', (i) => `P${i} ::= P${i + 1} P${i + 1};`, ''],
  ['backtracking', (i) => `P${i}(*) ::= P${i + 1} | P${i + 1};`, '<. n > 0 .>'],
])('%s of exponential size stops at maxSteps', async (_, production, last) => {
  const source = `${times(60, production).join('\n')} P60 ::= ${last};`;
  expect(await generate(source)).toMatch(/^max-steps: /);
  expect(await rest(source, '')).toMatch(/^max-steps: /);
});

test('a step is a call, a round or a terminal written', async () => {
  const source = 'Goal ::= { "a" <. n -= 1 .> } <. n = 0 .>;';
  expect(await generate(source, { n: 5 }, { maxSteps: 10 })).toBe('aaaaa');
  expect(await generate(source, { n: 5 }, { maxSteps: 9 })).toMatch(/^max-steps: g.fountain:1:10: .*\(9\)/);
  expect(await generate(source, { n: 5 }, { maxSteps: Number.NaN })).toMatch(/^max-steps/);
  expect(await rest(source, 'aaaaa', { n: 5 }, { maxSteps: 6 })).toMatch(/^max-steps/);
});

test('a long body counts as several steps', async () => {
  const source = `Goal ::= ${'<. n = 0 .>'.repeat(1000)} "x";`;
  expect(await generate(source, {}, { maxSteps: 11 })).toBe('x');
  expect(await generate(source, {}, { maxSteps: 10 })).toMatch(/^max-steps/);
});

test('half a million words, each from its own production, fit the default maxSteps', async () => {
  const story = await load('Story ::= { Word " " <. n -= 1 .> } <. n = 0 .>; Word(*) ::= "ebb" | "and";');
  const text = story.default({ n: 600_000 });
  expect(text).toHaveLength(2_400_000);
  expect(story.parse(text, { n: 600_000 })).toEqual({ ok: true, rest: '' });
});

test('a text too long for a string is a GenerateError', async () => {
  expect(await generate(`Goal ::= { "${'x'.repeat(10_000)}" } <. n > 0 .>;`)).toMatch(/^text-too-long: /);
});
