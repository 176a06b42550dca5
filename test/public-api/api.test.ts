import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { compile, compileFile, inspect } from '../../compiler/index.js';
import { project } from '../support/project.js';

test.each([
  [{ sourcemap: true }, 'Unknown option sourcemap. Did you mean sourceMap?'],
  [{ format: 'mjs' }, 'The option format must be one of js, ts, cjs, script, not "mjs".'],
  [{ language: 'cobol' }, 'not "cobol"'],
  [{ encoding: 'utf-9' }, 'not "utf-9"'],
  [{ phrase: { asci: true } }, 'Unknown option phrase.asci. Did you mean ascii?'],
  [{ declarations: 'yes' }, 'The option declarations must be true or false'],
  [null, 'The options must be an object'],
])('the options %j are refused', async (options, message) => {
  await expect(compile('main = a', options)).rejects.toThrow(message);
});

test('wrong input is refused', async () => {
  await expect(compile([])).rejects.toThrow('nothing to compile');
  await expect(compile({ filename: 'a.phr' })).rejects.toThrow('The input must be');
  await expect(compile({ filename: 'a.txt', source: '' })).rejects.toThrow(
    'Cannot tell the language of a.txt',
  );
});

test('a CompileError shows each line with a caret', async () => {
  await expect(compile({ filename: 'x.phr', source: 'main = 猫 {_a}\n\tmain = b' })).rejects.toMatchObject({
    name: 'CompileError',
    message: [
      'x.phr:1:10: error: This file has no local rule _a. [unknown-local]',
      '  1 | main = 猫 {_a}',
      '    |           ^',
      '',
      'x.phr:2:2: error: main is already defined at x.phr:1:1. [duplicate-rule]',
      '  2 |   main = b',
      '    |   ^',
    ].join('\n'),
    diagnostics: [
      { severity: 'error', code: 'unknown-local', filename: 'x.phr', line: 1, column: 10 },
      { line: 2 },
    ],
  });
});

test('compileFile reads imports, lists them, and gives the same bytes in any folder', async () => {
  const files = { 'a.phr': '{* @import "./lib/b.phr" }\nmain = {B}', 'lib/b.phr': 'B = b | c' };
  const [one, other] = [project(files), project(files)];
  const result = await compileFile(one.path('a.phr'));
  expect(result.dependencies).toEqual([one.path('a.phr'), one.path('lib/b.phr')]);
  expect(result.code).toBe((await compileFile(other.path('a.phr'))).code);
  expect(Object.keys(result).sort()).toEqual(['code', 'dependencies', 'warnings']);
  await expect(compileFile(one.path('gone.phr'))).rejects.toThrow('it does not exist');
});

test('a module holds only the helpers that it uses', async () => {
  expect((await compile('main = a | b')).code).not.toContain('function');
  expect((await compile('main = "a" .1 | "b" .2 | "c" .4')).code.match(/function \w+/g)).toEqual([
    'function findOption',
  ]);
});

test.each(['js', 'ts'])('the source map of %s leads back to each unit', async (format) => {
  const units = [
    { filename: 'a.phr', source: '\nmain = x {B} ~ /x/y/' },
    { filename: 'b.phr', source: '\n\nB = 1 | 2 | 3' },
  ];
  const { code, map } = await compile(units, { sourceMap: true, format });
  const origin = (text) => {
    const before = code.slice(0, code.indexOf(text)).split('\n');
    return originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
  };
  expect(origin('sample_B(random)')).toMatchObject({ source: 'a.phr', line: 2, column: 9 });
  expect(origin('text.replace')).toMatchObject({ source: 'a.phr', line: 2, column: 16 });
  expect(origin('B_TEXTS[')).toMatchObject({ source: 'b.phr', line: 3, column: 4 });
  for (const { filename, source } of units)
    expect(map.sourcesContent[map.sources.indexOf(filename)]).toBe(source);
});

test('inspect counts exactly', async () => {
  const report = await inspect(`main = ${'{D}'.repeat(40)}{WHO}\nD = a | b | "c" 2`);
  expect(report.exports.find(({ name }) => name === 'default').context).toEqual([
    { name: 'WHO', type: 'string | number', required: false },
  ]);
  expect(report.rules.map(({ combinations }) => combinations)).toEqual([String(3n ** 40n), '3']);
  expect(report.rules[1].options[2]).toEqual({ text: 'c', chance: 0.5 });
});

test('a diagnostic carries its fix', async () => {
  const { warnings } = await compile('main = 😀 {ANMIAL}\nANIMAL = a');
  expect(warnings[0].fix).toEqual({ text: 'ANIMAL', line: 1, column: 12, endLine: 1, endColumn: 18 });
});
