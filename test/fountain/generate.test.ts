import { expect, test } from 'vitest';
import { seeded } from '../../runtime/index.js';
import { draws } from '../support/grammar.js';
import { times } from '../support/times.js';
import { generate, load, VOYAGE } from './support.js';

test('a seed gives the same log in every release', async () => {
  const { default: log } = await load(VOYAGE);
  expect(log({ sea: 'south' }, { random: seeded('golden') })).toMatchInlineSnapshot(`
    "Log of the Petrel, bound for the spice islands.
    Day I: Becalmed. Broached a cask.
    Day II: Becalmed. Broached a cask.
    Day III: Fog; we crept on. Caught rain in the mainsail.
    Day IIII: A fair wind all day. Broached a cask.
    Day V: Becalmed. Broached a cask.
    No land yet.
    "
  `);
});

test('the whole run of leading constraints selects, and only the chosen run takes effect', async () => {
  const source = `Goal ::= (<. n += 5 .> <. n > 9 .> "big" | <. n += 1 .> <. n < 5 .> "small") <. n = end .>;`;
  expect(await generate(source, { n: 5, end: 10 })).toBe('big');
  expect(await generate(source, { n: 1, end: 2 })).toBe('small');
  expect(await generate(source, { n: 4 })).toMatch(/^failure: g.fountain:1:11: Failure/);
});

test('an empty terminal ends a run of constraints', async () => {
  const source = 'Goal ::= <. n > 0 .> "" <. n > 5 .> "big" | <. n < 6 .> "small";';
  expect(await generate(source, { n: 2 })).toMatch(/^multiple-preconditions/);
});

test.each([
  ['<. a = 1 .> "x" | "y"', 'no-precondition: g.fountain:1:28: No pre-condition'],
  ['<. a = 1 .> | <. a = 2 .>', 'multiple-preconditions: g.fountain:1:10: Multiple pre-conditions'],
  ['"a" { "b" } "c"', 'no-postcondition: g.fountain:1:14: No postconditions defined for this Loop'],
  ['"a" <. a > 0 .>', 'failure: g.fountain:1:14: Failure'],
])('%s throws with its place', async (body, error) => {
  expect(await generate(`Goal ::= ${body};`)).toContain(error);
});

test('what suits only parsing is no error until it is reached', async () => {
  expect(await generate('Goal ::= <. n = 0 .> "x" | <. n = 1 .> { "a" | "b" };', { n: 0 })).toBe('x');
});

test('a loop runs at least once, and its postconditions take effect once', async () => {
  expect(await generate('Goal ::= { "a" } <. n >= 0 .>;', { n: 0 })).toBe('a');
  const source = 'Goal ::= { "a" <. n += 1 .> } <. n += 10 .> <. n > 12 .> "." <. n = 13 .>;';
  expect(await generate(source, { n: 0 })).toBe('aaa.');
});

test('each attempt draws among the untried alternatives, and the last draws nothing', async () => {
  const source = 'Goal(*) ::= "a" <. n = 0 .> | "b" <. n = 1 .> | "c" <. n = 2 .> | "d" <. n = 3 .>;';
  expect(await generate(source, { n: 2 }, draws(0.5))).toBe('c');
  expect(await generate(source, { n: 2 }, draws(0.25, 0.34))).toBe('c');
  expect(await generate(source, { n: 2 }, draws(0.9, 0, 0))).toBe('c');
  expect(await generate(source, { n: 9 }, draws(0, 0, 0))).toMatch(/^failure: g.fountain:1:13/);
});

test('(!) draws nothing, and a choice is not reopened', async () => {
  expect(await generate('Goal(!)(*) ::= "a" <. n = 0 .> | "b" | "c";', { n: 1 }, draws())).toBe('b');
  expect(await generate('Goal(*)(!) ::= (<. n = 0 .> | <. n = 1 .>) <. n = 1 .>;')).toMatch(/^failure/);
});

test.each([2, 20])('a failed alternative leaves no text, and none of its %i bindings', async (count) => {
  const bind = (value) => times(count, (i) => `<. v${i} = ${value} .>`).join(' ');
  const source = `Goal(*)(!) ::= "<" ("a" ${bind(1)} Dead | "b") ${bind(2)}; Dead ::= "x" <. z > 0 .>;`;
  expect(await generate(source)).toBe('<b');
});

test('a failure after a choice has closed is thrown with its own place', async () => {
  const source = 'Goal(*)(!) ::= (Dead | Live) Dead;\nLive ::= <. a = 1 .>;\nDead ::= <. z > 0 .>;';
  expect(await generate(source)).toMatch(/^failure: g.fountain:3:10/);
});

test('a call may start inside another, or after one that threw', async () => {
  const { default: log } = await load(VOYAGE);
  const plain = log({}, { random: seeded(1) });
  const stream = seeded(1);
  const random = () => {
    log({ days: 7 });
    expect(() => log({}, { maxSteps: 20 })).toThrow('maxSteps');
    return stream();
  };
  expect(log({}, { random })).toBe(plain);
  expect(Array.from({ length: 2 }, log)).toHaveLength(2);
});
