import { describe, expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { combine, distinct, seeded, unique } from '../../runtime/index.js';
import { draws } from '../support/grammar.js';

const take = (random, count) => Array.from({ length: count }, random);
const generateError = (code) => expect.objectContaining({ name: 'GenerateError', code });

describe('seeded', () => {
  test.each([
    [0, [123299280, 309643129, 2281648495]],
    [-1.5, [3241135462, 3990675103, 457177214]],
    ['', [2381108232, 3976095626, 2467262069]],
    ['level-3', [946090787, 1067999622, 2861285541]],
    ['🦉', [3202013204, 1665005855, 19982447]],
  ])('the seed %j gives the same numbers in every release', (seed, numbers) => {
    expect(take(seeded(seed), 3).map((number) => number * 2 ** 32)).toEqual(numbers);
  });

  test('a number is its decimal text', () => {
    expect(take(seeded(7), 3)).toEqual(take(seeded('7'), 3));
  });

  test('neighbouring seeds start evenly spread', () => {
    const tenths = Array(10).fill(0);
    for (let seed = 0; seed < 10_000; seed++) tenths[Math.floor(seeded(seed)() * 10)]++;
    for (const count of tenths) expect(Math.abs(count - 1000)).toBeLessThan(120);
  });

  test('refuses what is no seed', () => {
    expect(() => seeded(undefined)).toThrow('A seed is a number or a string');
  });
});

describe('unique', () => {
  test('finds every text, in the order in which they come', async () => {
    const { default: generate } = await evaluate('main = {N}a | {N}b | {N}c');
    expect(unique(generate, 3, { N: 1 }, draws(0.9, 0.9, 0, 0.9, 0.5))).toEqual(['1c', '1a', '1b']);
    expect(unique(generate, 0)).toEqual([]);
  });

  test('fails where there are too few', async () => {
    const { default: generate } = await evaluate('main = a | a | b');
    expect(() => unique(generate, 4, {}, draws())).toThrow(generateError('too-few-texts'));
    expect(() => unique(generate, 3, {}, { random: seeded(1) })).toThrow('found only 2');
    expect(() => unique(generate, -1)).toThrow(RangeError);
  });
});

describe('combine', () => {
  test('picks by weight, or evenly', async () => {
    const { A, B } = await evaluate('A = a{X}\nB = b | c | d');
    const pool = combine([A, B]);
    expect([pool.size, pool.weight, pool.combinations]).toEqual([2, 4, 4]);
    expect([pool({ X: 1 }, draws(0.24)), pool({}, draws(0.25, 0))]).toEqual(['a1', 'b']);
    pool.equalize = true;
    expect(pool({}, draws(0.49))).toBe('aX');
    expect(combine([A, B], { equalize: true })({}, draws(0.49))).toBe('aX');
  });

  test('members come and go, also in a pool within it', () => {
    const inner = combine([]);
    const outer = combine([() => 'plain', inner]);
    expect(() => inner()).toThrow(generateError('empty-pool'));
    const id = inner.add(() => 'added');
    expect([inner({}, draws()), outer({}, draws(0.5)), outer.weight]).toEqual(['added', 'added', 2]);
    expect([inner.delete(id), inner.delete(id), inner.size]).toEqual([true, false, 0]);
  });

  test('endless weights share the chance', () => {
    const member = (text, weight) => Object.assign(() => text, { weight });
    const pool = combine([member('a', Infinity), member('b', 1), member('c', Infinity)]);
    expect([pool({}, draws(0.49)), pool({}, draws(0.51))]).toEqual(['a', 'c']);
  });
});

test('a pool refuses what could only fail later', () => {
  const inner = combine();
  const outer = combine([combine([inner])]);
  expect(() => inner.add(outer)).toThrow('A pool cannot hold itself.');
  expect(() => combine(() => 'a')).toThrow('combine takes an array');
});

describe('distinct', () => {
  test('draws only as it is asked, and ends once all have come', async () => {
    const { main } = await evaluate('main = a{X} | b | c');
    const texts = distinct(main, { X: 1 }, draws(0, 0, 0.9, 0.5));
    expect([texts.next().value, ...texts]).toEqual(['a1', 'c', 'b']);
  });

  test('ends where unique gives up, which points to the list', async () => {
    const { main } = await evaluate('main = "a" 1000000000000 | b');
    expect([...distinct(main, {}, { random: seeded(1) })]).toEqual(['a']);
    expect(() => unique(main, 2, {}, { random: seeded(1) })).toThrow(/too rare.*phrasemill list/);
  });
});
