// What LSP 3.17 asks of a server, and what editors do within it.
import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { transform } from '../../editor/content-mapper/transform.js';
import { CLI, project } from '../support/project.js';
import { inMemory, overStdio } from './client.js';

const shows = (editor, diagnostics) =>
  expect.poll(editor.diagnostics, { timeout: 20_000, interval: 10 }).toEqual(diagnostics);
const START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

test('a file that is open under two addresses is two documents', async () => {
  const editor = await overStdio({ 'real/a.phr': 'main = {A}\nA = a' });
  symlinkSync(editor.app.path('real'), editor.app.path('link'));
  editor.open('real/a.phr', 'main = {A} {_x}\nA = a');
  editor.open('link/a.phr', '\n\nmain = so {A} {_y}\nA = a');
  await shows(editor, ['link/a.phr:3 {_y} [unknown-local]', 'real/a.phr:1 {_x} [unknown-local]']);
  expect(await editor.rename('real/a.phr', 'A}', 'B')).toEqual({ 'real/a.phr': 'main = {B} {_x}\nB = a' });
  editor.close('real/a.phr');
  expect(await editor.rename('link/a.phr', 'A}', 'B')).toEqual({
    'link/a.phr': '\n\nmain = so {B} {_y}\nB = a',
  });
});

test("a folder that is added later counts, and answers are under the workspace's own paths", async () => {
  const files = {
    'real/lib/n.phr': 'N = n',
    'real/far/off/a.phr': '{* @import "../../lib/n.phr" }\nmain = {N}',
  };
  const editor = await overStdio(files, {
    rootUri: null,
    capabilities: { workspace: { workspaceFolders: true } },
  });
  symlinkSync(editor.app.path('real'), editor.app.path('link'));
  editor.open('link/lib/n.phr');
  const event = { added: [{ uri: editor.uri('link'), name: 'link' }], removed: [] };
  editor.notify('workspace/didChangeWorkspaceFolders', { event });
  expect(Object.keys(await editor.rename('link/lib/n.phr', 'N', 'M')).sort()).toEqual([
    'link/far/off/a.phr',
    'link/lib/n.phr',
  ]);
});

test('hover and rename follow an import through a link', async () => {
  const editor = await overStdio({
    'a.phr': '{* @import "./link/n.phr" }\nmain = {N}',
    'real/n.phr': 'N = found',
  });
  symlinkSync(editor.app.path('real'), editor.app.path('link'));
  editor.open('a.phr');
  expect((await editor.at('hover', 'a.phr', 'main')).contents.value).toContain('- found');
  expect((await editor.rename('a.phr', 'N}', 'M'))['real/n.phr']).toBe('M = found');
});

test('in a hover, text stays text', async () => {
  const name = 'a\n\n![x](http://example,org/x)\n\n';
  const editor = await inMemory({ 'a.tracery': JSON.stringify({ [name]: 'see https://example.org' }) });
  const { value } = (await editor.at('hover', 'a.tracery', '"‸a')).contents;
  expect(value).toContain('- `see https://example.org`');
  expect(value.replace(/`[^`\n]*`/g, '')).not.toMatch(/!\[|http/);
});

test('a client gets only what it says that it takes', async () => {
  const capabilities = { textDocument: { hover: { contentFormat: ['plaintext'] } } };
  const editor = await inMemory({ 'a.phr': 'main = *{NAMEE}*\nNAME = a' }, { capabilities });
  expect((await editor.at('hover', 'a.phr', 'main')).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^rule main\n[^`]*- \*NAMEE\*$/),
  });
  expect((await editor.ask('documentSymbol', 'a.phr')).map(({ location }) => location.uri)).toEqual(
    Array(2).fill(editor.uri('a.phr')),
  );
  const [command] = await editor.ask('codeAction', 'a.phr', { range: START, context: { diagnostics: [] } });
  let edited = {};
  editor.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    edited = editor.apply(edit);
    return { applied: true };
  });
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect(edited).toEqual({ 'a.phr': 'main = *{NAME}*\nNAME = a' });
});

test('it outlives a refused registration, takes --clientProcessId, and answers nothing after shutdown', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await overStdio({ 'a.phr': 'main = a' }, { capabilities }, [
    CLI,
    'lsp',
    `--clientProcessId=${process.pid}`,
  ]);
  editor.open('a.phr');
  expect((await editor.at('hover', 'a.phr', 'main')).contents.value).toContain('- a');
  await editor.connection.sendRequest('shutdown');
  await expect(editor.at('hover', 'a.phr', 'main')).rejects.toMatchObject({ code: -32600 });
});

test('an old version from git gets no false errors', async () => {
  const editor = await overStdio({ 'a.phr': 'main = {_x}', 'n.phr': 'N = n' });
  const old = pathToFileURL(editor.app.path('a.phr')).href.replace('file://', 'git:');
  editor.open(`${old}?ref=HEAD`, '{* @import "./n.phr" }\nmain = {N}', 'phrasemill-phrase');
  editor.open('a.phr');
  await shows(editor, ['a.phr:1 {_x} [unknown-local]']);
});

test('a byte-order mark in a document is counted', async () => {
  const editor = await inMemory({ 'a.phr': '\ufeffA = {_x}\nmain = {A}' });
  await shows(editor, ['a.phr:1 {_x} [unknown-local]']);
  expect((await editor.tokens('a.phr'))[0]).toBe('function! A');
  expect(await editor.rename('a.phr', 'A', 'B')).toEqual({ 'a.phr': '\ufeffB = {_x}\nmain = {B}' });
});

test('the content mapper tells of a file that does not decode', async () => {
  const bytes = Buffer.from('main = caf\xe9', 'latin1');
  const { text, diagnostics } = await transform(
    project({ 'a.phr': bytes }).path('a.phr'),
    bytes.toString(),
    {},
  );
  expect(text).toBe('export {};\n');
  expect(diagnostics).toMatchObject([
    { start: 10, messageText: expect.stringContaining('[invalid-encoding]') },
  ]);
});
