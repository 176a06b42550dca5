import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { openGrammar } from '../../compiler/node/index.js';
import * as tools from '../../compiler/tools.js';
import { findLanguage, LANGUAGES } from '../../compiler/tools.js';
import { scan } from '../../editor/syntaxes/scan.js';
import { ROOT } from '../support/project.js';

const SYNTAXES = Object.fromEntries(tools.LANGUAGES.map(({ name, colours }) => [name, colours]));
const require = createRequire(import.meta.url);
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => require(`phrasemill/syntaxes/${scope.split('.').at(-1)}.json`),
});

/** The innermost scope of each character, by vscode-textmate. */
async function scopesOf(name, text) {
  const grammar = await registry.loadGrammar(`source.phrasemill.${name}`);
  let stack = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    const found = Array(line.length + 1).fill('');
    for (const { startIndex, endIndex, scopes } of tokens)
      found.fill(scopes.slice(1).at(-1) ?? '', startIndex, Math.min(endIndex, line.length));
    return found;
  });
}

/** The same, by the server. */
function scanned(name, text) {
  const ours = Array(text.length + 1).fill('');
  scan(SYNTAXES[name], text, (scope, from, to) => ours.fill(scope, from, to));
  return ours.map((scope, i) => ((text[i] ?? '\n') === '\n' ? '' : scope));
}

const FIXTURES = globSync('{fixtures,examples}/**', { cwd: ROOT, ignore: ['**/node_modules/**'] }).filter(
  (path) => findLanguage(path),
);

test('every language has a grammar and a fixture', () => {
  const names = LANGUAGES.map(({ name }) => name).sort();
  expect(Object.keys(SYNTAXES).sort()).toEqual(names);
  expect([...new Set(FIXTURES.map((path) => findLanguage(path).name))].sort()).toEqual(names);
});

test.each(FIXTURES)('%s is coloured as the compiler reads it, and as the server does', async (path) => {
  const { files, references, language } = await openGrammar(join(ROOT, path), {});
  const [file] = files;
  const scopes = await scopesOf(language.name, file.text);
  // In gmgen, only the model can tell whether {word} is a key.
  const names = references.filter(
    ({ place, table }) =>
      table.kind !== 'value' &&
      place.file === file &&
      !(language.name === 'gmgen' && /[{(]/.test(file.text[place.offset - 1])),
  );
  for (const { name, place } of names)
    expect(`${name}: ${scopes[place.offset]}`).toMatch(/: (entity|variable)\./);

  // Broken files too: each third line is cut short.
  for (const text of [file.text, file.text.replace(/(.*\n.*\n.{0,30}).*\n/g, '$1\n')]) {
    expect(scanned(language.name, text)).toEqual(await scopesOf(language.name, text));
  }
});

test.each([
  ['phrase', 'A = a |\n  B = c\nD = d', { B: 'string.unquoted', D: 'entity.name.function' }],
  [
    'phrase',
    '@deck A 2 = it\'s @x {= "y" 3} ~ |p|q|g\nB = b',
    {
      '@deck': 'storage',
      2: 'constant.numeric',
      '@x': 'string',
      3: 'constant.numeric',
      p: 'string.regexp',
      g: 'constant',
      B: 'entity',
    },
  ],
  [
    'phrase',
    'A = "a" 2 (few: x y, cry: "o, u", flies) if not (T is door, "or" or\n  N.size >= -1.5) and M is 3..4 | \'b\' else\nB = c',
    {
      2: 'constant.numeric',
      few: 'entity.other',
      'x y': 'string.unquoted',
      'u"': 'string.quoted',
      flies: 'entity.other',
      if: 'keyword.control',
      not: 'keyword.control',
      T: 'entity.name',
      is: 'keyword.control',
      'or,': 'string.unquoted',
      'or"': 'string.quoted',
      'or\n': 'keyword.control',
      N: 'entity.name',
      '>=': 'keyword.operator',
      '-1': 'constant.numeric',
      and: 'keyword.control',
      '..4': 'constant.numeric',
      else: 'keyword.control',
      B: 'entity.name',
    },
  ],
  [
    'phrase',
    'A = ask if T is "x" (f: 2d6) else | "not {= "y" if U | z or}"',
    {
      if: 'string.unquoted',
      is: 'string.unquoted',
      'f:': 'string.unquoted',
      '2d6': 'string.unquoted',
      else: 'string.unquoted',
      not: 'string.quoted',
      'if U': 'keyword.control',
      or: 'string.unquoted',
    },
  ],
  [
    'phrase',
    '@locale "pl"\n@once @number @fresh N = -1..9 | 2d6 * 10 + 5 | "d4" 3 if T | 7-8\nA = {B[_c.g, N].s} 5',
    {
      '@locale': 'keyword',
      pl: 'string.quoted',
      '@once': 'storage',
      '@number': 'storage',
      '@fresh': 'storage',
      N: 'entity.name',
      '-1': 'constant.numeric',
      '+ 5': 'constant.numeric',
      d4: 'constant.numeric',
      if: 'keyword.control',
      '7-': 'string.unquoted',
      B: 'entity.name',
      '[': 'punctuation',
      _c: 'entity.name',
      'N]': 'entity.name',
      '.s': 'support.function',
    },
  ],
  [
    'phrase',
    'A = "a" (f: x\nB = b\nC = "c" if (T is\nD = d\nE = e',
    { C: 'entity.name.function', E: 'entity.name.function', e: 'string.unquoted' },
  ],
  ['phrase', '{* @import "a" } {* b\nc = d }', { '@import': 'keyword', '"a"': 'string', 'c =': 'comment' }],
  [
    'zatlin',
    'a = "#\\"" &1 # "b\n% a',
    { '#\\': 'string', '\\"': 'constant.character', '&1': 'variable', '"b': 'comment', '%': 'keyword' },
  ],
  [
    'fountain',
    'Été<n>(*) ::= "//" #10; // x',
    { Été: 'entity', n: 'variable', '(*)': 'storage', '//"': 'string', x: 'comment' },
  ],
  [
    'gmgen',
    '{ "k": "50% off `%a% @if:b{c:2}" } // d',
    {
      k: 'support',
      off: 'string',
      '`%': 'constant',
      '@if': 'keyword',
      b: 'entity',
      ':2': 'constant.numeric',
      d: 'comment',
    },
  ],
  [
    'tracery',
    '{ "k": ["#[h:#n#]s.a# \\\\#z [h:POP] #open", "y"] }',
    {
      h: 'entity',
      n: 'entity',
      s: 'entity',
      '.a': 'support.function',
      z: 'string',
      POP: 'keyword',
      y: 'string',
    },
  ],
  [
    'libglocal',
    'lang en E\nmodule m\nversion= a ${n @one{b}} // c\n\t$n int',
    {
      lang: 'keyword',
      version: 'entity',
      'n @': 'variable',
      '@one': 'entity.other',
      b: 'string',
      '// c': 'string',
      int: 'support.type',
    },
  ],
])('in %s, %j', async (name, text, expected) => {
  const scopes = await scopesOf(name, text);
  for (const [piece, scope] of Object.entries(expected))
    expect(`${piece} ${scopes[text.indexOf(piece)]}`).toContain(`${piece} ${scope}`);
  expect(scanned(name, text)).toEqual(scopes);
});
