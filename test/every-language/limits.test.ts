// Each limit, just under its figure and just over it, in a process whose memory and time are capped.

import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { times } from '../support/times.js';
import { SAMPLES } from './samples.js';

const RUNNER = `
  import { readFileSync } from 'node:fs';
  import { evaluate } from 'phrasemill';
  import { seeded } from 'phrasemill/runtime';
  const { file, options, context } = JSON.parse(readFileSync('job.json', 'utf8'));
  try {
    const text = (await evaluate(file, options)).default(context, { random: seeded(1) });
    console.log(text.length > 50 ? text.length + ' characters' : text);
  } catch (error) {
    console.log(error.name, error.diagnostics?.find(({ severity }) => severity === 'error').message ?? error.message);
  }`;

function capped(file, options = {}, context = {}) {
  const app = project({ 'run.js': RUNNER, 'job.json': JSON.stringify({ file, options, context }) });
  const { stdout, stderr, status } = app.node(['--max-old-space-size=512', 'run.js'], { timeout: 25_000 });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

const phrase = (source) => ({ filename: 'a.phr', source });
const zatlin = (source) => ({ filename: 'a.ztl', source });
const lines = (count, line) => times(count, line).join('\n');

describe.each(SAMPLES)('$name', ({ file, saying, nested, chained, options }) => {
  test('a source file may be 16 MiB', () => {
    const length = 2 ** 24 - saying('').length;
    expect(capped(file(saying('x'.repeat(length))), options)).toBe(`${length} characters`);
    expect(capped(file(saying('x'.repeat(length + 1))), options)).toMatch(/^CompileError .*limit of 16 MiB/);
  });

  test('nesting may be 200 deep', () => {
    expect(capped(file(nested(200)), options)).toBe('x');
    for (const depth of [201, 100_000]) {
      expect(capped(file(nested(depth)), options)).toMatch(/^CompileError .*limit of 200/);
    }
  });

  if (chained) {
    test('a chain may be 1,000 rules long', () => {
      expect(capped(file(chained(1000)), options)).toBe('x');
      for (const length of [1001, 20_000]) {
        expect(capped(file(chained(length)), options)).toMatch(/^CompileError .*limit of 1,000/);
      }
    });
  }
});

test.each([
  [
    'phrase',
    (more) =>
      phrase(
        `main = {d14}${more}\nd0 = ${'x'.repeat(1024)}\n${lines(14, (i) => `d${i + 1} = {d${i}}{d${i}}`)}`,
      ),
  ],
  [
    'Zatlin',
    (more) =>
      zatlin(`% d14 "${more}"\nd0 = "${'x'.repeat(1024)}"\n${lines(14, (i) => `d${i + 1} = d${i} &1`)}`),
  ],
])('a %s text may be 16,777,216 characters', (_, grammar) => {
  expect(capped(grammar(''))).toBe('16777216 characters');
  expect(capped(grammar('x'))).toMatch(/^CompileError .*limit of 16,777,216 characters/);
});

test('a rule may take 16,777,216 expansions', () => {
  // Expanding d23 takes 2^24 - 1 in all.
  const rules = `d0 = "" ~ /a//\n${lines(23, (i) => `d${i + 1} = {d${i}}{d${i}}`)}`;
  expect(capped(phrase(`main = x{d23}{d0}\n${rules}`))).toBe('x');
  expect(capped(phrase(`main = x{d23}{d0}{d0}\n${rules}`))).toMatch(
    /^CompileError .*limit of 16,777,216 expansions/,
  );
});

test('a chain and its nesting together may be 5,000 calls deep', () => {
  const rule = (i) => `r${i} = ${'{= '.repeat(100)}{r${i + 1}}${' ~ /y//}'.repeat(100)}`;
  const grammar = (more) => phrase(`${lines(50, rule)}\n${more}`);
  expect(capped(grammar(''), { start: 'r0' }, { r50: 'x' })).toBe('x');
  expect(capped(grammar('r50 = x | x'), { start: 'r0' })).toMatch(/^CompileError .*limit of 5,000 calls/);
});

test.each([
  // Each level rejects six in seven of the texts from the level below it.
  ['Zatlin', zatlin(`% r9\nr0 = ""\n${lines(9, (i) => `r${i + 1} = r${i} ("" | "x" 6) - "x"`)}`)],
  ['gmgen', { filename: 'a.gmgen', source: '{ "key": "k", "templates": ["%k%%k%"] }' }],
  ['Fountain', { filename: 'a.fountain', source: 'Goal ::= <. i = 0 .> { "a" <. i += 2 .> } <. i = 5 .>;' }],
])('a %s call stops at the default maxSteps', (_, file) => {
  expect(capped(file)).toMatch(/^GenerateError .*maxSteps \(10000000\)/);
});

test('Fountain recursion may be 1,000,000 deep', () => {
  const file = {
    filename: 'a.fountain',
    source: 'Down<n> ::= <. n > 1 .> "(" <. n -= 1 .> Down<n> ")" | <. n = 1 .>;',
  };
  expect(capped(file, {}, { n: 1_000_000 })).toBe('1999998 characters');
  expect(capped(file, {}, { n: 1_000_001 })).toMatch(/^GenerateError .*too deep/);
});

test.each([
  [
    'a',
    '/(%a+) (%a+)/%2 %1/g ~ /(%w+)ing/%1/g ~ /(.-)x//g ~ /.*x// ~ /%a+%d/n/2 ~ /(%w+)%b()//g ~ /()a/%1/g ~ /%d+/a/g',
  ],
  [' ', '/%s+$// ~ /%s*$//g ~ /%s+,/,/g ~ /%s*,%s*/, /g ~ /^%s*(.-)%s*$/%1/'],
  ['(', '/%b()//g ~ /%s*%b()// ~ /%((.-)%)/%1/g ~ /%([^)]*%)//'],
])('ordinary gsubs on 100,000 times %j finish promptly', (character, gsubs) => {
  // Twenty rounds, so that a quadratic search could not finish in time.
  const source = `main = ${'{ROUND}'.repeat(20)} ~ /.+/done/\nROUND = {S}z ~ ${gsubs}`;
  expect(capped(phrase(source), {}, { S: character.repeat(100_000) })).toBe('done');
});
