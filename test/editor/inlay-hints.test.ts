import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { inMemory } from './client.js';

const lines = (from, to) => ({ start: { line: from, character: 0 }, end: { line: to, character: 0 } });

/** A file's text, with each hint where it shows. */
async function hinted(files, name = Object.keys(files)[0], range = lines(0, 99)) {
  const hints = await (await inMemory(files)).ask('inlayHint', name, { range });
  const edits = hints.map(({ position, label }) => ({
    range: { start: position, end: position },
    newText: `‹${label}›`,
  }));
  return TextDocument.applyEdits(TextDocument.create('', '', 0, files[name]), edits);
}

const plain = (text) => text.replace(/‹.*?›/g, '');
const words = Array.from({ length: 98 }, (_, i) => `w${i}`).join(' | ');

test.each([
  ['a.phr', `main = {A}‹98%› | Halt!‹1%› | Move along.‹1%›\nA = ${words}`],
  ['a.phr', `main := {A} | Halt! | Move along.\nA = ${words}`],
  ['a.phr', 'main = "😀" 3‹50%› |\r\n  "b" 2 | c‹17%›  \r\n'],
  ['a.phr', 'main = a {= "b" 3‹75%› | c‹25%› } "d"'],
  ['a.phr', 'main = "a" 0‹0%› | b‹100%›\nB = "a" 99999‹>99%› | b‹<0.01%›'],
  ['a.ztl', '% "a" 3‹75%› | "b"‹25%›'],
  ['a.gmgen', '{"key": "k", "templates": ["{a:3‹75%›|b‹25%›} @pct30{c}"]}'],
  ['a.tracery', '{"origin": ["#a#", "b"], "a": ["c", "d", "e"]}'],
  ['a.fountain', 'Goal(*) ::= "a" | "b";'],
])('in %s, a chance shows where it is no even share: %.60s', async (name, expected) => {
  expect(await hinted({ [name]: plain(expected) })).toBe(expected);
});

test("a rule has the source's chances, and its translation its own", async () => {
  const grammar = '@translations "./po"\nmain = {A}‹67%› | x‹33%›\nA = a | b';
  const catalogue = 'msgid "A = a | b"\nmsgstr "A = \\"c\\" 8‹80%› | d‹10%› | e‹10%›"';
  const files = { 'a.phr': plain(grammar), 'po/de.po': plain(catalogue) };
  expect([await hinted(files), await hinted(files, 'po/de.po')]).toEqual([grammar, catalogue]);
});

test('only the lines that are asked for get hints', async () => {
  const expected = 'A = "a" 3 | b\nB = "a" 3‹75%› | b‹25%›\nC = "a" 3 | b';
  expect(await hinted({ 'a.phr': plain(expected) }, 'a.phr', lines(1, 2))).toBe(expected);
});

test('a client that can is told to ask again after an edit', async () => {
  const capabilities = { workspace: { inlayHint: { refreshSupport: true } } };
  const editor = await inMemory({ 'a.phr': 'main = a' }, { capabilities });
  let asked = 0;
  editor.connection.onRequest('workspace/inlayHint/refresh', () => void asked++);
  await expect.poll(() => asked, { timeout: 20_000 }).toBe(1);
  editor.replace('a.phr', 'main', 'B');
  await expect.poll(() => asked, { timeout: 20_000 }).toBe(2);
});
