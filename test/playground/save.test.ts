import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { replaceFiles } from '../../cli/play/replace-files.js';
import { project } from '../support/project.js';
import { play } from './support.js';

/** Starts a server, and speaks to it as its page does. `fetch` would not let the host be set. */
async function serve(files, ...args) {
  const app = project(files);
  const address = new URL(await play(app, ...args));
  const url = new URL('grammar.json', address);
  const read = async () => (await fetch(url)).json();
  const own = { origin: address.origin, authorization: `Bearer ${address.searchParams.get('key')}` };
  const put = (body, changed = {}) =>
    new Promise((resolve, reject) => {
      const headers = Object.fromEntries(Object.entries({ ...own, ...changed }).filter(([, value]) => value));
      request(url, { method: 'PUT', headers }, async (answer) =>
        resolve(`${answer.statusCode} ${await textOf(answer)}`),
      )
        .on('error', reject)
        .end(body);
    });
  async function save(texts, headers) {
    const { files } = await read();
    const versionOf = (name) => files.find((file) => file.name === name)?.version;
    const edits = Object.entries(texts).map(([name, text]) => ({ name, text, version: versionOf(name) }));
    return put(JSON.stringify({ files: edits }), headers);
  }
  return { app, url, read, put, save };
}

test('it writes the grammar, its files and new ones, and leaves nothing else behind', async () => {
  const files = { 'game/a.phr': '{* @import "../b.phr" }\r\nmain = {B}\r\n', 'b.phr': 'B = b' };
  const { app, save, read } = await serve(files, 'game/a.phr');
  chmodSync(app.path('b.phr'), 0o640);
  const answer = await save({
    'game/a.phr': 'main = x\nY = y\n',
    'b.phr': 'B = c',
    'game/po/de.po': '',
    'game/t.CSV': 'é',
  });
  expect(answer).toBe(`200 ${JSON.stringify((await read()).files.map(({ version }) => version))}`);
  expect(['game/a.phr', 'b.phr', 'game/t.CSV'].map(app.read)).toEqual([
    'main = x\r\nY = y\r\n',
    'B = c',
    'é',
  ]);
  expect(statSync(app.path('b.phr')).mode & 0o777).toBe(0o640);
  expect(readdirSync(app.path('game'), { recursive: true }).sort()).toEqual([
    'a.phr',
    'po',
    'po/de.po',
    't.CSV',
  ]);
});

test('a file that does not exist is made at the first save, and not before', async () => {
  const { app, save, read } = await serve({}, 'new/barks.phr');
  expect(await read()).toMatchObject({ main: 'barks.phr', files: [] });
  expect(existsSync(app.path('new'))).toBe(false);
  expect(await save({ 'barks.phr': 'main = a' })).toMatch(/^200/);
  expect(app.read('new/barks.phr')).toBe('main = a');
});

test('--language and --encoding apply to a save too', async () => {
  const files = { 'a.txt': Buffer.from('main = café', 'latin1') };
  const { app, save } = await serve(files, 'a.txt', '--language', 'phrase', '--encoding', 'windows-1252');
  expect(await save({ 'a.txt.phr': 'main = thé' })).toMatch(/^200/);
  expect(await save({ 'b.phr': 'B = b', 'a.txt.phr': 'main = żur' })).toMatch(
    /^422 .*WINDOWS-1252, cannot hold “ż”/,
  );
  expect(readFileSync(app.path('a.txt'), 'latin1')).toBe('main = thé');
  expect(existsSync(app.path('b.phr'))).toBe(false);
});

test('only the page of this run may write', async () => {
  const { app, save, url } = await serve({ 'a.phr': 'main = a' }, 'a.phr');
  const earlier = new URL(await play(app, 'a.phr')).searchParams.get('key');
  for (const headers of [
    { authorization: undefined },
    { authorization: 'Bearer' },
    { authorization: `Bearer ${earlier}` },
    { origin: undefined },
    { origin: 'null' },
    { origin: 'http://other.example' },
    { origin: `http://127.0.0.1:${Number(url.port) + 1}` },
    { host: 'other.example', origin: 'http://other.example' },
  ]) {
    expect(await save({ 'a.phr': 'main = b' }, headers), JSON.stringify(headers)).toMatch(/^403/);
  }
  expect((await fetch(url, { method: 'OPTIONS' })).headers.has('access-control-allow-origin')).toBe(false);
  expect(app.read('a.phr')).toBe('main = a');
});

test("it writes nothing but the grammar's kinds of files, below its folder", async () => {
  const files = { 'game/a.phr': 'main = a', 'game/other.phr': 'main = o', 'out/x.txt': 'x' };
  const { app, save } = await serve(files, 'game/a.phr');
  symlinkSync(app.path('out'), app.path('game/linked'));
  symlinkSync(app.path('out/x.txt'), app.path('game/x.txt'));
  symlinkSync(app.path('out/none.txt'), app.path('game/broken.txt'));
  const ways = [
    '../b.phr',
    'po/../../b.phr',
    '..\\b.phr',
    app.path('b.phr'),
    './a.phr',
    'C:b.phr',
    'nul.txt',
    'b\0.phr',
    '',
  ];
  const links = ['linked/new.txt', 'linked/deep/new.txt', 'x.txt', 'broken.txt'];
  for (const name of [...ways, ...links, 'run.js', 'package.json', '.hidden/b.phr', 'node_modules/b.phr'])
    expect(await save({ 'a.phr': 'main = b', [name]: 'new' }), name).toMatch(/^403/);
  expect(await save({ 'other.phr': 'new' })).toMatch(/^409 .*does not use/);
  expect(Object.keys(files).map(app.read)).toEqual(Object.values(files));
  expect(readdirSync(app.path('out'))).toEqual(['x.txt']);
  expect(existsSync(app.path('b.phr'))).toBe(false);
});

test('a link stays a link, and is written through only within the folder', async () => {
  const app = project({ 'game/real.txt': 'r', 'out.txt': 'o' });
  symlinkSync('real.txt', app.path('game/in.txt'));
  symlinkSync('../out.txt', app.path('game/out.txt'));
  app.write('game/a.phr', '@lines A = "./in.txt"\n@lines B = "./out.txt"');
  const { save } = await serve({}, app.path('game/a.phr'));
  expect(await save({ 'in.txt': 'new' })).toMatch(/^200/);
  expect(await save({ 'out.txt': 'new' })).toMatch(/^403 .*link out of/);
  expect([app.read('game/real.txt'), app.read('out.txt')]).toEqual(['new', 'o']);
  expect(lstatSync(app.path('game/in.txt')).isSymbolicLink()).toBe(true);
});

test('a saved grammar cannot bring other files within reach by naming them', async () => {
  const files = {
    'game/a.phr': 'main = a',
    'game/run.js': 'private',
    'game/w.txt': 'w',
    'notes.txt': 'private',
  };
  const { app, save, read } = await serve(files, 'game/a.phr');
  await save({ 'a.phr': '@lines A = "../notes.txt"\n@lines B = "./run.js"\n@lines C = "./w.txt"' });
  const { files: served, notes } = await read();
  expect(served.map(({ name }) => name)).toEqual(['a.phr', 'w.txt']);
  expect(notes[0]).toMatch(/now uses \.\.\/notes\.txt\. Start/);
  for (const name of ['../notes.txt', 'run.js']) expect(await save({ [name]: 'new' })).toMatch(/^403/);
  expect(app.read('notes.txt')).toBe('private');
});

test('a save that is too large, is malformed or started from an older file changes nothing', async () => {
  const { app, put, save, read } = await serve({ 'a.phr': 'main = a' }, 'a.phr');
  const { files } = await read();
  app.write('a.phr', 'main = theirs');
  expect(await put(JSON.stringify({ files: [{ name: 'b.phr', text: '' }, ...files] }))).toMatch(
    /^409 .*changed on disk/,
  );
  expect(await put(JSON.stringify({ files: [{ name: 'a.phr', text: '' }] }))).toMatch(/^409/);
  expect(await put(Buffer.alloc(2 ** 25 + 1, ' '))).toMatch(/^413 .*32 MiB/);
  expect(await save({ 'b.txt': 'x'.repeat(2 ** 24 + 1) })).toMatch(/^422 .*16 MiB/);
  expect(await save({ 'b.txt': '', 'B.txt': '' })).toMatch(/^400/);
  for (const body of ['', 'null', '{"files": [null]}', '{"files": [{"name": "a.phr"}]}'])
    expect(await put(body)).toMatch(/^400/);
  expect(app.read('a.phr')).toBe('main = theirs');
  expect(readdirSync(app.folder).sort()).toEqual(['a.phr', 'node_modules', 'package.json']);
});

test('it tells when nothing has changed, and notices a new catalogue and a file that is no text', async () => {
  const { app, url, read } = await serve(
    { 'a.phr': '@translations "./po"\nmain = a', 'po/de.po': '' },
    'a.phr',
  );
  const { tag } = await read();
  expect((await fetch(`${url}?unless=${tag}`)).status).toBe(204);
  app.write('po/fr.po', '');
  app.write('po/de.po', Buffer.from([0x61, 0xff]));
  expect(await (await fetch(`${url}?unless=${tag}`)).json()).toMatchObject({
    files: [{ name: 'a.phr' }, { name: 'po/fr.po' }],
    unreadable: ['po/de.po'],
  });
});

test('when the last file cannot be written, the others are as they were', () => {
  const app = project({ 'in/a.txt': 'old', 'in/taken.txt/x': '' });
  const replacement = (name, earlier) => ({ path: app.path(name), bytes: Buffer.from('new'), earlier });
  const files = [
    replacement('in/a.txt', Buffer.from('old')),
    replacement('in/po/b.po'),
    replacement('in/taken.txt'),
  ];
  expect(() => replaceFiles(files)).toThrow(/rename/);
  expect(app.read('in/a.txt')).toBe('old');
  expect(readdirSync(app.path('in')).sort()).toEqual(['a.txt', 'taken.txt']);
});
