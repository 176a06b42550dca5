import { expect, test } from 'vitest';
import { load, rest } from './support.js';

test('the result holds what is left', async () => {
  const { parse } = await load('Goal ::= "ab" #129417;');
  expect(parse('ab🦉c')).toEqual({ ok: true, rest: 'c' });
  expect(parse('ab')).toEqual({ ok: false });
  expect(() => parse(7)).toThrow('must be a string');
});

test('the first character selects, as a whole code point', async () => {
  const source = 'Goal ::= "🦉" | "🦊" "!" | ("a" "x") | "bx" | "by";';
  expect(await rest(source, '🦊!')).toBe('');
  expect(await rest(source, 'ay')).toBe(null);
  expect(await rest(source, '')).toBe(null);
  expect(await rest(source, 'bx')).toMatch(/^multiple-preconditions: g.fountain:1:10/);
});

test('constraints and characters select side by side', async () => {
  const source = 'Goal ::= <. n > 0 .> "a" | "b";';
  expect(await rest(source, 'a', { n: 1 })).toBe('');
  expect(await rest(source, 'b', { n: 0 })).toBe('');
  expect(await rest(source, 'b', { n: 1 })).toMatch(/^multiple-preconditions/);
});

test('an alternative that starts with a call needs (*)', async () => {
  expect(await rest('Goal ::= "a" | B; B ::= "b";', 'b')).toMatch(/^no-precondition: g.fountain:1:16/);
  expect(await rest('Goal(*) ::= "a" | B; B ::= "b";', 'b')).toBe('');
});

test('(*) takes the first alternative that fits, not the longest', async () => {
  expect(await rest('Goal(*) ::= "ax" | "a" | "ab";', 'ab')).toBe('b');
  expect(await rest('Goal(*) ::= "x" | "" | "a";', 'a')).toBe('a');
});

test('a loop is greedy, and undoes its failed last round', async () => {
  const source = 'Goal ::= <. n = 0 .> { "a" <. n += 1 .> "b" } <. n = 2 .>;';
  expect(await rest(source, 'ababa')).toBe('a');
  expect(await rest('Goal ::= { "a" } "a";', 'aa')).toBe(null);
});

test('a loop stops after a round that reads nothing', async () => {
  expect(await rest('Goal ::= <. n = 0 .> { { "a" } <. n += 1 .> } <. n = 2 .>;', 'aab')).toBe('b');
});

test('start picks the production, at compile time or in the call', async () => {
  const source = 'A ::= "a"; B ::= <. n > 0 .> "b";';
  expect(await rest(source, 'b', { n: 1 }, { start: 'B' })).toBe('');
  expect(await rest(source, 'b', {}, { start: 'toString' })).toMatch(/^unknown-start: .*toString/);
  const module = await load(source, { start: 'B' });
  expect(module.default({ n: 1 })).toBe('b');
  expect(module.parse('b', { n: 1 }).ok).toBe(true);
  expect(module.parse('a', {}, { start: 'A' }).ok).toBe(true);
});
