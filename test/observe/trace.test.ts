import { expect, test } from 'vitest';
import { trace } from '../../compiler/index.js';
import { draws } from '../support/grammar.js';

const outline = ({ rule, line, column, text, children }) => [
  `${rule} ${line}:${column} ${text}`,
  ...children.flatMap(outline).map((row) => `  ${row}`),
];
const outlineOf = async (filename, source, options) => outline(await trace({ filename, source }, options));

test('phrase: each node has the place of its option, and the text after its gsubs', async () => {
  const source = 'main =\n  {A} {= x | {B}} ~ /a/A/\nA = a | "aa" 2\nB = b';
  expect(await outlineOf('a.phr', source, draws(0.5, 0.9))).toEqual([
    'main 2:3 Aa b',
    '  A 3:9 aa',
    '  B 4:5 b',
  ]);
});

test('Zatlin: rejected attempts are left out', async () => {
  const source = 'v = "a" | "e"\n% "k" v - "ka"';
  expect(await outlineOf('a.ztl', source, draws(0, 0, 0.9))).toEqual(['% 2:3 ke', '  v 1:11 e']);
});

test('gmgen: what waited stands where it is written, with its text filled in', async () => {
  const source =
    '{ "key": "top", "templates": [" %a%  @k%pet%"],\n"values": { "a": "<%k%>", "pet": "cat|dog" } }';
  expect(await outlineOf('a.gmgen', source, draws(0.9))).toEqual([
    'top 1:32 <dog>',
    '  a 2:19 <dog>',
    '    k 1:38 dog',
    '  pet 2:39 dog',
  ]);
});

test('Fountain: an alternative that failed is left out, with what it used', async () => {
  const source = 'A(*)(!) ::= <. n = 1 .> B <. n = 2 .>\n  | "x" B B;\nB(*) ::= "b" | "c";';
  expect(await outlineOf('a.fountain', source, draws(0, 0.9, 0))).toEqual([
    'A 2:5 xcb',
    '  B 3:16 c',
    '  B 3:10 b',
  ]);
});

test('libglocal: a reference is a use, in the file of its wording', async () => {
  const files = [
    {
      filename: 'en.lang',
      source: 'base lang en E\nversion 1\nmessages app\n m #{.n}, #{.o}\n n %{b Hi}\n o you',
    },
    { filename: 'de.lang', source: 'lang de D\nversion 1\nmessages app\n n %{b Hallo}' },
  ];
  const root = await trace(files, { start: 'm', locale: 'de', libglocal: { spans: 'html' } });
  expect(outline(root)).toEqual(['app.m 4:2 <b>Hallo</b>, you', '  app.n 4:2 Hallo', '  app.o 6:2 you']);
  expect(root.children.map(({ filename }) => filename)).toEqual(['de.lang', 'en.lang']);
});

test('a trace is plain data, may be deep, and fails as the module does', async () => {
  expect(await trace('main = a')).toStrictEqual({
    rule: 'main',
    text: 'a',
    filename: 'grammar.phr',
    line: 1,
    column: 8,
    children: [],
  });
  const source = 'A<n> ::= <. n = 0 .> | <. n > 0 .> <. n -= 1 .> "a" A<n>;';
  expect((await trace({ filename: 'a.fountain', source }, { context: { n: 30_000 } })).text).toHaveLength(
    30_000,
  );
  await expect(trace({ filename: 'a.ztl', source: '% "a" - "a"' })).rejects.toMatchObject({
    code: 'all-excluded',
  });
});
