import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { filesOf, play } from './support.js';

async function grammarAt(address) {
  const { files } = await (await fetch(new URL('grammar.json', address))).json();
  return { files: files.map(({ name, text }) => ({ name, text })) };
}
/** `fetch` would tidy the path, and set the host. */
const statusOf = (address, options) =>
  new Promise((resolve) => get(address, options, (response) => resolve(response.resume().statusCode)));

test('it serves the grammar and what that uses, as they are now', async () => {
  const files = {
    'game/a.phr': '{* @import "../b.phr" }\nmain = {B} {C}\n@lines C = "./c.txt"',
    'game/c.txt': 'c',
    'b.phr': 'B = b',
  };
  const app = project({ ...files, 'game/other.phr': 'main = x' });
  const address = await play(app, 'game/a.phr');
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?key=[\da-f]{32}$/);
  expect(await grammarAt(address)).toEqual({ files: filesOf(files) });
  app.write('game/a.phr', 'main = {');
  expect(await grammarAt(address)).toEqual({ files: filesOf({ ...files, 'game/a.phr': 'main = {' }) });
});

test('it has no other file to give', async () => {
  const app = project({ 'a.phr': 'main = a', 'notes.txt': 'private' });
  const address = await play(app, 'a.phr');
  for (const path of ['/notes.txt', '/a.phr', '/../package.json', '/assets/../../cli/main.js', '/assets/']) {
    expect(await statusOf(address, { path })).toBe(404);
  }
  expect(await statusOf(address, { path: '/a.phr', method: 'PUT' })).toBe(405);
  expect(await statusOf(address, { path: '/grammar.json', headers: { host: 'other.example' } })).toBe(403);
  expect(readdirSync(app.folder).sort()).toEqual(['a.phr', 'node_modules', 'notes.txt', 'package.json']);
});

test("of the files beside a libglocal base, it gives only the module's own", async () => {
  const files = {
    'en.lang': 'base lang en English\nversion 1\nmessages m\n  a Hello',
    'de.lang': 'lang de Deutsch\nversion 1\nmessages m\n  a Hallo',
  };
  const app = project({ ...files, 'x.lang': 'base lang en English\nversion 1\nmessages x\n  a Private' });
  expect(await grammarAt(await play(app, 'en.lang'))).toEqual({ files: filesOf(files) });
});

test('--language and --encoding apply', async () => {
  const app = project({ 'a.txt': Buffer.from('main = café\r\n', 'latin1') });
  const address = await play(app, 'a.txt', '--language', 'phrase', '--encoding', 'windows-1252');
  expect(await grammarAt(address)).toEqual({ files: filesOf({ 'a.txt.phr': 'main = café\n' }) });
});

test('a folder, a file of no language, a bad port and a busy one are told plainly', async () => {
  const app = project();
  const address = await play(app);
  expect(await statusOf(address, { path: '/grammar.json' })).toBe(404);
  const told = (text, status) => ({ status, stderr: expect.stringContaining(text) });
  app.write('folder.phr/a', '');
  expect(app.cli('play', 'folder.phr')).toMatchObject(told('it is a folder', 1));
  expect(app.cli('play', 'new')).toMatchObject(told('Cannot tell the language', 2));
  expect(app.cli('play', '--port', '70000')).toMatchObject(told('from 0 to 65535', 2));
  expect(app.cli('play', '--port', new URL(address).port)).toMatchObject(told('it is in use', 1));
});
