import { expect, test } from 'vitest';
import { generate, load, rest } from './support.js';

test.each([
  ['<. a = 1 .> <. a = 1 .>', {}, true],
  ['<. a = 1 .>', { a: '1' }, false],
  ['<. a = b .> <. a > 1 .>', { b: 2 }, true],
  ['<. a = b .> <. b > 1 .>', { a: 2 }, true],
  ['<. a = b .> <. a = 1 .> <. b = 2 .>', {}, true],
  ['<. a += 1 .> <. a = 7 .>', {}, true],
  ['<. a += b .>', { a: 1 }, false],
  ['<. a += b .>', {}, false],
  ['<. a += 1 .>', { a: 'x' }, false],
  ['<. a -= "x" .>', { a: 1 }, false],
  ['<. a -= -2 .> <. a += a .> <. a = 6 .>', { a: 1 }, true],
  ['<. a <= a .>', {}, false],
  ['<. a < 5 .>', { a: '1' }, false],
  ['<. a >= 5 .>', { a: '9' }, false],
  ['<. a < "b" .> <. a > "" .> <. a < "aa" .>', { a: 'a' }, true],
  ['<. a < "🦉" .>', { a: '\uffff' }, true],
  ['<. a = 0 .>', { a: null }, true],
  ['<. toString = 1 .> <. class = 1 .> <. run = 1 .>', {}, true],
])('%s with %o holds: %s', async (constraints, context, holds) => {
  const source = `Goal ::= ${constraints} "x";`;
  expect(await generate(source, context)).toMatch(holds ? /^x$/ : /^failure: /);
  expect(await rest(source, 'x', context)).toBe(holds ? '' : null);
});

test('overflow is an error at its constraint', async () => {
  const source = 'Goal ::= <. a += 1 .> <. b -= 1 .> "x";';
  const most = Number.MAX_SAFE_INTEGER;
  expect(await generate(source, { a: most - 1, b: 1 - most })).toBe('x');
  expect(await generate(source, { a: most })).toMatch(/^overflow: g.fountain:1:10: /);
  expect(await rest(source, 'x', { b: -most })).toMatch(/^overflow: g.fountain:1:23: /);
});

test.each([1.5, Number.NaN, 2 ** 53, true, 1n, {}])('the context may not hold %s', async (a) => {
  expect(await generate('Goal ::= <. a = a .>;', { a })).toMatch(/^bad-context: The context's a must be/);
});

test('variables are local, and the context reaches only the start', async () => {
  const source = 'Goal ::= <. n = 1 .> Inner <. n = 1 .>; Inner ::= <. n = 2 .> "x";';
  expect(await generate(source, { n: 1 })).toBe('x');
  const { Inner } = await load(source);
  expect(() => Inner({ n: 1 })).toThrow('Failure');
});

test('arguments are copied back in order, where bound', async () => {
  const call = (body, check) => `Goal ::= P<n, n> ${check} "x"; P<a, b> ::= ${body};`;
  expect(await generate(call('<. a += 1 .> <. b += 2 .>', '<. n = 2 .>'), { n: 0 })).toBe('x');
  expect(await generate(call('<. a += 1 .>', '<. n = 0 .>'), { n: 0 })).toBe('x');
  expect(await generate(call('<. a = 4 .>', '<. n > 3 .>'))).toBe('x');
});

test('parameters come back through mutual recursion', async () => {
  const source = `
    Goal ::= <. sum = 0 .> Even<n, sum> <. sum = 8 .>;
    Even<n, sum> ::= <. n > 0 .> "e" <. n -= 1 .> Odd<sum, n> | <. n = 0 .>;
    Odd<sum, n> ::= "o" <. sum += 2 .> Even<n, sum>;`;
  expect(await generate(source, { n: 4 })).toBe('eoeoeoeo');
  expect(await rest(source, 'eoeoeoeo!', { n: 4 })).toBe('!');
});
