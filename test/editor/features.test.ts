import { describe, expect, test } from 'vitest';
import { inMemory } from './client.js';

const LANG = `base lang en English
version 1
use stdlib.ordinal
messages app
\tcart
\t\tcount \${n} of \${ware.name} #{.empty}
\t\t\t$n int
\t\t\t$ware object
\t\t\t\t$name
\t\t\t* How full it is.
\t\tlib:empty Empty
`;

describe('completion', () => {
  test.each([
    ['a.phr', 'NAME = a\n_x = {WHO}\nmain = {_x} 😀 {‸', 'NAME main _x WHO'],
    ['a.phr', 'main = {NA‸}\nNAME = a\nOTHER = b', 'NAME'],
    ['a.phr', 'main = plain ‸\nNAME = a', ''],
    ['a.phr', '@deck @‸\nmain = a', '@deck @once @lines @context @optional @number @fresh @table'],
    ['a.phr', '@mod‸\nmain = a', '@modifiers'],
    ['a.phr', '@modifiers\nmain = {NAME.capi‸}\nNAME = a', 'capitalize capitalizeAll'],
    ['a.ztl', 'vowel = "a"\n% "\\"" v‸', 'vowel'],
    ['a.ztl', 'vowel = "a"\n% "v‸"', ''],
    ['a.ztl', 'vowel = "a"\n% vowel # v‸', ''],
    ['a.gmgen', '{ "key": "a", "templates": ["%pe‸"], "values": { "pet": "%peer%" } }', 'pet peer'],
    ['a.gmgen', '{ "key": "a", "templates": ["@re‸"] }', 'repeat:'],
    ['a.tracery', '{ "origin": "[pet:#peer#] #pe‸#", "pen": "x" }', 'pen pet peer'],
    ['a.tracery', '{ "origin": "#pen.a.capi‸#", "pen": "x" }', 'capitalize capitalizeAll'],
    ['a.tracery', '{ "origin": "#pen#‸", "pen": "x" }', ''],
    ['a.tracery', '{ "origin": [‸], "pen": "x" }', ''],
    ['a.gmgen', '{ "key": "a", "templates": ["%a%‸"] }', ''],
    ['a.gmgen', '{ "key": "a", "values": {‸} }', ''],
    ['a.fountain', 'A<n> ::= <. m = 1 .> ‸;\nB<k> ::= "b";', 'A B'],
    ['a.fountain', 'A<n> ::= <. m = 1 .> B<‸>;\nB<k> ::= "b";', 'n m'],
    ['a.fountain', 'A ::= "‸";', ''],
    ['a.lang', `${LANG}\tnew #{app.c‸`, 'app.cart.count app.cart.empty'],
    ['a.lang', `${LANG}\t\tnew #{.em‸}`, '.empty'],
    ['a.lang', LANG.replace('${n}', '${‸}'), 'n ware ware.name'],
    ['a.lang', LANG.replace('${n}', '${n @one={a ${n}} p‸}'), 'precision lpad rpad'],
    ['a.lang', LANG.replace('ware.name', 'ware.name ‸'), 'case'],
    ['a.lang', `${LANG}\t\tnew #{.count ‸}`, 'n ware ware.name'],
    ['a.lang', `${LANG}\t\tnew #{ordinal ‸}`, 'ord'],
  ])('in %s at %j', async (name, text, labels) => {
    const editor = await inMemory({ [name]: text.replace('‸', '') });
    const { items } = await editor.at('completion', name, text);
    expect(items.map(({ label }) => label).join(' ')).toBe(labels);
  });

  test("replaces the word, and leaves out another file's locals", async () => {
    const editor = await inMemory({
      'a.phr': '{* @import "b.phr" }\nmain = 😀 {a.b',
      'b.phr': 'a.bc = x\n_a.b = y',
    });
    const { items } = await editor.at('completion', 'a.phr', '{a.b‸');
    const edits = items.filter(({ detail }) => detail === 'rule').map(({ textEdit }) => textEdit);
    expect(editor.apply({ changes: { [editor.uri('a.phr')]: edits } })['a.phr']).toMatch(/😀 \{a\.bc$/);
  });

  test('sends some of very many names, with those first that start so', async () => {
    const rules = Array.from({ length: 300 }, (_, i) => `x_n${i} = a\n`).join('');
    const editor = await inMemory({ 'a.phr': `${rules}name = a\nmain = {n}` });
    const { isIncomplete, items } = await editor.at('completion', 'a.phr', '{n‸}');
    expect([isIncomplete, items.length, items[0].label]).toEqual([true, 100, 'name']);
  });
});

describe('quick fixes', () => {
  test.each([
    ['a.phr', 'main = 😀 {ANIMAL} {ANMIAL}\r\nANIMAL = a', 'ANMIAL', 'ANIMAL'],
    ['a.phr', 'main ＝ a', '＝', '='],
    ['a.phr', 'main\u200b = a', '\u200b', ''],
    ['a.ztl', '% “a” "“"', '“a”', '"a"'],
    ['a.tracery', '{ "origin": "#pet.captialize#", "pet": "x" }', 'captialize', 'capitalize'],
    ['a.tracery', '{ "origin": "#anmial.s#", "animal": "x" }', 'anmial', 'animal'],
    ['a.ztl', 'vowel = "a"\n% vowle', 'vowle', 'vowel'],
    ['a.fountain', 'A ::= Shipp;\nShip ::= "s";', 'Shipp', 'Ship'],
    [
      'a.gmgen',
      '{ "key": "a", "templates": ["\\n%b\\u0065ats%"], "values": { "beast": "x" } }',
      'b\\u0065ats',
      'beast',
    ],
    ['a.gmgen', '{ "key": "a", "templates": ["x"], "valeus": {} }', 'valeus', 'values'],
    ['a.lang', LANG.replace('.empty', '.emtpy'), '.emtpy', 'app.cart.empty'],
    ['a.lang', LANG.replace('.empty', 'cart.empty'), 'cart.empty', 'app.cart.empty'],
    ['a.lang', LANG.replace('${n}', '${n precison=1}'), 'precison', 'precision'],
    ['a.lang', LANG.replace('ware.name', 'ware.nmae'), 'nmae', 'name'],
  ])('in %s %j', async (name, text, wrong, right) => {
    const editor = await inMemory({ [name]: text });
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const actions = await editor.ask('codeAction', name, { range, context: { diagnostics: [] } });
    expect(actions.map(({ edit }) => editor.apply(edit)[name])).toEqual([text.replace(wrong, right)]);
  });
});

describe('hover', () => {
  const hover = async (files, name, piece) =>
    (await (await inMemory(files)).at('hover', name, piece)).contents.value;

  test("shows a rule's context, chances and texts", async () => {
    const shown = await hover({ 'a.phr': 'main = {A}\nA = "*{WHO}*" 3 | ![x](y)' }, 'a.phr', '{‸A}');
    const [facts, texts] = shown.split('\n\n---\n\n');
    expect(facts).toBe(
      'rule `A`\n\nContext: `WHO?: string | number`\n\n2 combinations\n\n75% `*{WHO}*`  \n25% `![x](y)`',
    );
    expect(texts).toMatch(/^(- (\\\*WHO\\\*|!\\\[x\\\]\(y\))\n?){1,2}$/);
  });

  test('gives fresh texts each time', async () => {
    const editor = await inMemory({ 'a.phr': `main = ${'{D}'.repeat(30)}\nD = 0 | 1` });
    expect(await editor.at('hover', 'a.phr', 'main')).not.toEqual(await editor.at('hover', 'a.phr', 'main'));
  });

  test('tells apart the local rules of two files', async () => {
    const files = {
      'a.phr': '{* @import "b.phr" }\nmain = {_x}{B}\n_x = ours',
      'b.phr': 'B = {_x}\n_x = theirs | theirs',
    };
    expect(await hover(files, 'a.phr', '_x')).toMatch(/\n1 combination\n.*- ours$/s);
    expect(await hover(files, 'b.phr', '_x')).toMatch(/\n2 combinations\n.*- theirs$/s);
  });

  test("shows a message's arguments, and its texts in the file's language", async () => {
    const files = {
      'en.lang': LANG,
      'de.lang': 'lang de Deutsch\nversion 1\nmessages app\n\tcart.count ${n} mal ${ware.name}',
    };
    expect(await hover(files, 'de.lang', 'count')).toMatch(
      /^message `app.cart.count\(n: int, ware: object\)`\n\nHow full it is.\n\n---\n\n- \d+ mal ‹name›/,
    );
    expect(await hover(files, 'de.lang', '‸n}')).toBe('argument `n: int`');
  });

  test('says why there are no texts', async () => {
    expect(await hover({ 'a.phr': 'main = {_x}' }, 'a.phr', 'main')).toContain(
      'No texts. The grammar has errors.',
    );
    expect(
      await hover({ 'a.fountain': 'A ::= { "a" } <. x = 1 .> <. x = 2 .>;' }, 'a.fountain', 'A'),
    ).toMatch(/No texts.*steps/i);
    expect(await hover({ 'a.phr': 'main = {WHO}' }, 'a.phr', 'WHO')).toBe('context key `WHO`');
  });
});

test.each([
  ['a.phr', 'main = a {B}\nB = b‸b', 'B', 'bb'],
  ['a.phr', 'main = a {‸B}\nB = b', 'B', 'b'],
  ['a.ztl', 'v = "v"\n% "a‸" v', 'default', 'av'],
  ['a.gmgen', '{ "key": "a", "templates": ["%b%"], "values": { "b": "@c{x}y‸" } }', 'b', 'y'],
  ['a.lang', 'base lang‸ en E\nversion 1\nmessages m\n\tone 1\n\ttwo 2', 'm.one', '1'],
])('the preview of %s at %j', async (name, text, rule, only) => {
  const editor = await inMemory({ [name]: text.replace('‸', '') });
  expect(await editor.at('phrasemill/preview', name, text)).toEqual({ rule, texts: [only] });
});

test('the outline nests groups, messages and arguments', async () => {
  const editor = await inMemory({
    'a.lang': `${LANG}\tbye Bye\n`,
    'a.fountain': 'A<n> ::=\n"a";\nBad ::= |;\nC ::= "c";',
  });
  const shown = (symbols) =>
    symbols
      .map(({ name, range, children }) => `${name}:${range.start.line}-${range.end.line}(${shown(children)})`)
      .join(' ');
  expect(shown(await editor.ask('documentSymbol', 'a.lang'))).toBe(
    'cart:4-10(count:5-9(n:6-6() ware:7-9(name:8-9())) empty:10-10()) bye:11-12()',
  );
  expect(shown(await editor.ask('documentSymbol', 'a.fountain'))).toBe('A:0-1(n:0-1()) Bad:2-2() C:3-3()');
});

test('semantic tokens cover the syntax, and tell rules from context keys', async () => {
  const editor = await inMemory({
    'a.phr': '{* one\r\ntwo }\r\nmain = 😀 {A}{WHO} |\r\n  "q" 2 ~ /a/b/g\r\nA = a',
    'a.gmgen': '{ "key": "a", "templates": ["%a% %who%"] }',
  });
  expect((await editor.tokens('a.phr')).join('·')).toBe(
    'comment {* one·comment two }·function! main·operator =·string 😀 ·operator {·function A·operator }{·parameter WHO·' +
      'operator }·string  ·operator |·string "q"·number 2·operator ~·regexp /a/b/·number g·function! A·operator =·string a',
  );
  expect(await editor.tokens('a.gmgen')).toEqual(
    expect.arrayContaining(['property "key"', 'function! a', 'function a', 'parameter who']),
  );
});

test('highlights tell a definition from its uses', async () => {
  const editor = await inMemory({ 'a.ztl': 'a = "a"\nb = a\n% a b' });
  const found = await editor.at('documentHighlight', 'a.ztl', '% ‸a');
  expect(found.map(({ range, kind }) => [range.start.line, kind])).toEqual([
    [0, 3],
    [1, 2],
    [2, 2],
  ]);
});
