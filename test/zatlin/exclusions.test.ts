import { describe, expect, test } from 'vitest';
import { draws } from '../support/grammar.js';
import { chain, codeOf, FORCE_MATCHERS, load, textsOf, thrownBy, usesMatchers } from './support.js';

describe.each([
  ['as compiled', ''],
  ['with matcher functions', ` | ${FORCE_MATCHERS}`],
])('%s', (_, suffix) => {
  test.each([
    ['"ka" | "ak" | "o" - "k"', ['o']],
    ['"ka" | "ak" - ^ "k"', ['ak']],
    ['"ka" | "ak" - "k" ^', ['ka']],
    ['"k" | "kk" | "k\n" - ^ "k" ^', ['k\n', 'kk']],
    ['"ka" | "aka" - (^ "k") "a"', ['aka']],
    ['"abc" | "ac" | "bc" - ("a" | "ab") "c"', ['bc']],
    ['"k" | "t" - "k" 0 | "t" 5', ['k']],
    ['"kk" | "kt" | "tt" - ("k" | "t") &1', ['kt']],
    ['"kka" | "akk" - ^ ("k" | "t") &2', ['akk']],
    ['"kk1" | "kk" - ("k" | "t") &1 "" "1"', ['kk']],
    ['"kktt" | "kktk" - pair pair', ['kktk']],
    ['"." | "a" | "]" | "/" | "-" | "^" - "." | "]" | "^" | "/" ""', ['-', 'a']],
    ['"𐐀" | "𐐁" - "𐐀" | "x"', ['𐐁']],
    ['"𐐀" | "x" - "\\uD801" | "\\uDC01"', ['x']],
    ['"ka" | "ta" - ("k" | "t" - "t") "a"', ['ta']],
    ['"ka" | "o" - ("k" - "k") "a"', ['ka', 'o']],
    ['"okta" | "otka" - "o" ("kt" | "tk" - ^ "k") "a"', ['okta']],
    ['"ok" | "ko" - (^ "k" - "x")', ['ok']],
    ['"kt" | "kk" - (("k" | "t") ("k" | "t") - (pair - "t"))', ['kk']],
  ])('%j', async (pattern, texts) => {
    expect(await textsOf(`pair = ("k" | "t") &1\n% ${pattern}${suffix}`)).toEqual(texts);
  });
});

test('an excluded text is drawn again, and matching draws nothing', async () => {
  const { default: generate } = await load('% "a" | "b" - ("a" | "x")');
  expect(generate({}, draws(0, 0, 0.5))).toBe('b');
});

test('the hundredth attempt is the last', async () => {
  const { default: generate } = await load('\n% "a" | "b" - "a"');
  expect(generate({}, draws(...Array(99).fill(0), 0.5))).toBe('b');
  expect(thrownBy(() => generate({}, draws(...Array(100).fill(0))))).toMatchObject({
    name: 'GenerateError',
    code: 'all-excluded',
    message: 'words.ztl:2:13: Zatlin 2000: All 100 attempts were excluded.',
  });
});

test('an inner exclusion that gives up ends the call', async () => {
  const { default: generate } = await load('% ("a" - "a") | "b" - "c"');
  expect(thrownBy(() => generate({}, draws(0))).message).toContain('words.ztl:1:8');
});

test('an everyday exclusion is a RegExp, and counts no steps', async () => {
  const code = await codeOf('c = "p" | "t" | "sh"\n% c c - c &1 | ^ (c - "t")');
  expect(code).toContain(String.raw`/([pt]|sh)\1|^(?:p|sh)/`);
  expect(code).not.toContain('budget');
});

test('a short exclusion that would backtrack exponentially is no RegExp', async () => {
  const source = `v = "a" | "aa"\n% "${'a'.repeat(80)}" - ${'v '.repeat(40)} "b"`;
  expect(usesMatchers(await codeOf(source))).toBe(true);
  expect((await load(source)).default({}, { maxSteps: 500_000 })).toHaveLength(80);
});

test.each([
  ['in options', (x) => `${x} ("a" | "") | ${x} ("b" | "")`],
  ['in inner exclusions', (x) => `${x} | ${x} "a" - ${x} "c"`],
])('variables shared 100 deep %s take little code and few steps', async (_, link) => {
  const source = `${chain(100, '"a" | "b"', link)}% "abab" | "abc" - x100 "c"`;
  expect((await codeOf(source)).length).toBeLessThan(120_000);
  expect((await load(source)).default({}, { ...draws(0.5, 0), maxSteps: 100_000 })).toBe('abab');
});

test('a long list of excluded words is looked up, not searched', async () => {
  const list = Array.from({ length: 5000 }, (_, i) => `"w${i}x"`).join(' | ');
  const { default: generate } = await load(`% "aw4999x" | "aw5000x" - ${list}`);
  expect(generate({}, { ...draws(0, 0.5), maxSteps: 200 })).toBe('aw5000x');
});
