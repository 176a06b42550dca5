import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { analyse, memoryHost } from '../../compiler/tools.js';
import { runs } from '../support/runs.js';
import { SAMPLES } from './samples.js';

const modelOf = (units, options = {}) => analyse({ host: memoryHost(units), units }, options);
const textAt = ({ file, offset, end }) => file.text.slice(offset, end);
const isJson = ({ filename }) => /\.(json|gmgen|tracery)$/.test(filename);

/** As Windows saves it, and in JSON with some of the letters in its strings as escapes. */
function disguise({ filename, source }) {
  const escaped = (string) =>
    string.replace(/\\u....|\\.|[ae😀]/gu, (found) =>
      found[0] === '\\'
        ? found
        : found.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
  const text = isJson({ filename }) ? source.replace(/"(?:[^"\\]|\\.)*"/g, escaped) : source;
  return { filename, source: text.replaceAll('\n', '\r\n') };
}

test.each(SAMPLES)("in $name, every mention's span holds its name", async ({ name, files: fixture }) => {
  const { grammars } = await import(`../${name}/arbitrary.ts`);
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(grammars, fc.boolean(), async ({ files, options }, isDisguised) => {
      const { definitions, references } = await modelOf(isDisguised ? files.map(disguise) : files, options);
      for (const { name, place } of [...definitions, ...references]) {
        expect(isJson(place.file) ? JSON.parse(`"${textAt(place)}"`) : textAt(place)).toBe(name);
      }
      seen += references.length;
    }),
    { ...runs(100), examples: [[{ files: fixture }, false]] },
  );
  expect(seen).toBeGreaterThan(100);
});

test.each([
  ['a.phr', 'A = 😀 {B}\nBAD = | x\nB = {_c}\n_c = {WHO}', 'A BAD B _c', 'B _c WHO?'],
  ['a.ztl', 'a = "😀" b\nbad = |\nb = c\n% a', 'a bad b', 'b c? a'],
  ['a.fountain', 'A<n> ::= B<n>;\nBad ::= | ;\nB<m> ::= <. m = 1 .> C;', 'A n Bad B m', 'B n m C?'],
  [
    'a.gmgen',
    '{ "key": "a", "templates": ["%b% @c{x}"] "values": { "b": "@compose(", "d": "@if:c%e%" } }',
    'a c b d',
    'b c e?',
  ],
  [
    'a.lang',
    'base lang en E\nversion 1\nmessages m\n a #{.b s=t}\n  $t\n bad ${\n b ${s} #{.c}\n  $s',
    'a t bad b s',
    '.b s t s .c?',
  ],
])('%s still has its other names after a mistake', async (filename, source, defined, used) => {
  const { definitions, references, diagnostics } = await modelOf([{ filename, source }]);
  const shown = (mentions) =>
    mentions
      .toSorted((a, b) => a.place.offset - b.place.offset)
      .map(({ place, table, key }) => textAt(place) + (table.has(key) ? '' : '?'))
      .join(' ');
  expect(diagnostics.map(({ code }) => code).join()).toContain('syntax');
  expect([shown(definitions), shown(references)]).toEqual([defined, used]);
});

test('a diagnostic is plain data, with its end and its frame', async () => {
  const { diagnostics } = await compile('main = {_gone}').catch((error) => error);
  expect(structuredClone(diagnostics)).toMatchObject([
    { line: 1, column: 8, endLine: 1, endColumn: 15, frame: '  1 | main = {_gone}\n    |        ^' },
  ]);
});
