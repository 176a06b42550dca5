import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { overStdio } from './client.js';

const BASE = 'base lang en English\r\nversion 1\r\nmessages app\r\n\thello 😀 Hi ${name}\r\n\t\t$name\r\n';
const shows = (editor, diagnostics) =>
  expect.poll(editor.diagnostics, { timeout: 20_000, interval: 10 }).toEqual(diagnostics);

test('diagnostics follow typing, with true ranges after emoji and CRLF, also in imported files', async () => {
  const editor = await overStdio({
    'main.phr': '{* @import "./parts/names.phr" }\r\nmain = 😀😀 {_gone} {NAME}\r\n',
    'parts/names.phr': '\ufeffNAME = Ada\r\nPET = 🐈 {_cat}\r\n',
  });
  editor.open('main.phr');
  await shows(editor, ['main.phr:2 {_gone} [unknown-local]', 'parts/names.phr:2 {_cat} [unknown-local]']);
  editor.replace('main.phr', '{_gone}', 'hi');
  await shows(editor, ['parts/names.phr:2 {_cat} [unknown-local]']);

  // Unsaved text wins, and the imported file is not told that it lacks a main.
  editor.open('parts/names.phr', 'NAME = Io\r\n');
  await shows(editor, []);
  editor.close('parts/names.phr');
  await shows(editor, ['parts/names.phr:2 {_cat} [unknown-local]']);
  editor.close('main.phr');
  await shows(editor, []);
});

test('a translation is checked with its base, which is not open', async () => {
  const editor = await overStdio({
    'en.lang': BASE,
    'de.lang': 'lang de Deutsch\r\nversion 1\r\nmessages app\r\n\thello 😀 ${nmae}\r\n',
  });
  editor.open('de.lang');
  await shows(editor, ['de.lang:4 ${nmae} [unknown-argument]']);
  editor.replace('de.lang', 'nmae', 'name');
  await shows(editor, []);
  expect(editor.places(await editor.at('definition', 'de.lang', '‸name}'))).toEqual(['en.lang:5 name']);
});

test('a file that comes or goes on the disk is noticed', async () => {
  const editor = await overStdio({ 'a.phr': '{* @import "./b.phr" }\nmain = {B}' });
  const missing = ['a.phr:1 {* @import "./b.phr" } [unreadable-file]'];
  const tell = (type) =>
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uri('b.phr'), type }] });
  editor.open('a.phr');
  await shows(editor, missing);
  editor.app.write('b.phr', 'B = b');
  tell(1);
  await shows(editor, []);
  rmSync(editor.app.path('b.phr'));
  tell(3);
  await shows(editor, missing);
});

test('references and rename reach the grammars that share a file, though none of them is open', async () => {
  const editor = await overStdio({
    'a.phr': '{* @import "./lib/names.phr" }\r\nmain = 😀 {NAME}\r\n',
    'far/away/b.phr': '{* @import "../../lib/names.phr" }\nmain = {NAME} and {NAME} {OTHER}\n',
    'lib/names.phr': 'NAME = Ada\n',
    'unrelated.phr': 'main = {NAME}\nNAME = Io\n',
  });
  editor.open('a.phr');
  expect(editor.places(await editor.at('definition', 'a.phr', 'NA‸ME'))).toEqual(['lib/names.phr:1 NAME']);
  expect(editor.places(await editor.at('definition', 'a.phr', 'names.phr'))).toEqual(['lib/names.phr:1 ']);
  const found = await editor.at('references', 'a.phr', 'NAME‸', { context: { includeDeclaration: false } });
  expect(editor.places(found).sort()).toEqual([
    'a.phr:2 NAME',
    'far/away/b.phr:2 NAME',
    'far/away/b.phr:2 NAME',
  ]);
  expect(await editor.rename('a.phr', 'NAME', 'WHO')).toEqual({
    'a.phr': '{* @import "./lib/names.phr" }\r\nmain = 😀 {WHO}\r\n',
    'far/away/b.phr': '{* @import "../../lib/names.phr" }\nmain = {WHO} and {WHO} {OTHER}\n',
    'lib/names.phr': 'WHO = Ada\n',
  });
  await expect(editor.rename('a.phr', 'NAME', 'OTHER')).rejects.toThrow('OTHER is already in use in b.phr.');
});

test('screenplays, Minecraft files and other JSON are left in peace', async () => {
  const files = {
    'film.fountain': 'INT. KITCHEN - DAY\n\nADA\nHello.\n',
    'en_us.lang': 'language.name=English\nlang.code=en\n',
    'data.json': '{ "a": ',
  };
  const editor = await overStdio({ ...files, 'en.lang': BASE, 'z.ztl': '% b' });
  for (const name of [...Object.keys(files), 'en.lang', 'z.ztl']) editor.open(name);
  await shows(editor, ['z.ztl:1 b [unknown-variable]']);
  for (const name of Object.keys(files))
    expect(await editor.ask('textDocument/semanticTokens/full', name)).toBeNull();
});

test('a document that was never saved has the language that the editor gives it', async () => {
  const editor = await overStdio();
  editor.open('untitled:Untitled-1', BASE.replace('${name}', '${who}'), 'phrasemill-libglocal');
  await shows(editor, ['untitled:Untitled-1:4 ${who} [unknown-argument]']);
});

test('compile options come with initialize, and wrong ones are told', async () => {
  const files = {
    'a.phr': '{* @import "./b.phr" }\nmain = {B}',
    'b.phr': Buffer.from('B = caf\xe9', 'latin1'),
  };
  const editor = await overStdio(files, { initializationOptions: { encoding: 'windows-1252' } });
  editor.open('a.phr');
  expect((await editor.at('hover', 'a.phr', 'main')).contents.value).toContain('- café');
  const other = await overStdio(files, { initializationOptions: { encodin: 'x' } });
  expect(other.messages).toEqual(['phrasemill: Unknown option encodin. Did you mean encoding?']);
});

test('a grammar that runs long is stopped, while the server goes on answering', async () => {
  const editor = await overStdio({
    'a.lang': `base lang en E\nversion 1\nmessages m\n\tquick yes\n\tslow \${something}\n\t\t$something\n\t\t\tpattern (.*.*.*.*.*.*.*.*.*.*.*.*){9\\}x\n`,
  });
  editor.open('a.lang');
  const order = [];
  const slow = editor.at('hover', 'a.lang', 'slow').finally(() => order.push('hover'));
  await new Promise((later) => setTimeout(later, 500));
  await editor.ask('documentSymbol', 'a.lang').finally(() => order.push('outline'));
  expect((await slow).contents.value).toContain('No texts. It ran for over');
  expect(order).toEqual(['outline', 'hover']);
  expect((await editor.at('hover', 'a.lang', 'quick')).contents.value).toContain('- yes');
});

test('it leaves when it is told to', async () => {
  const editor = await overStdio({ 'a.phr': 'main = a' });
  editor.open('a.phr');
  await editor.at('hover', 'a.phr', 'main');
  await editor.connection.sendRequest('shutdown');
  editor.notify('exit');
  expect((await once(editor.child, 'exit'))[0]).toBe(0);
});
