// These use Node's own runner, since Vitest's native parts are installed for one system alone.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const REGISTER = new URL('../../dist/loaders/register.js', import.meta.url).href;
const GAME = {
  'a.phr': '{* @import "./parts/names.phr" }\r\n@translations "./po"\r\nmain = Hi {NAME}\r\n',
  'parts/names.phr': 'NAME = Ada\r\n',
  'po/de/LC_MESSAGES/game.po': 'msgid "main = Hi {NAME}"\r\nmsgstr "main = Grüß dich {NAME}"\r\n',
};

function project(files) {
  const folder = join(realpathSync.native(mkdtempSync(join(tmpdir(), 'phrasemill-'))), 'Program Files (x86)');
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  return {
    folder,
    write,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    node: (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }),
    start(context, ...args) {
      const child = spawn(process.execPath, [CLI, ...args], { cwd: folder });
      context.after(() => child.kill());
      return child;
    },
  };
}

async function until(holds) {
  for (let waits = 0; !holds(); waits++) {
    assert.ok(waits < 600, `Never came true: ${holds}`);
    await setTimeout(50);
  }
}

test('this is Windows', () => assert.equal(process.platform, 'win32'));

test('the command line samples, and takes a glob below a folder with parentheses', () => {
  const app = project(GAME);
  assert.equal(app.node(CLI, 'sample', 'a.phr', '--locale', 'de_DE.UTF-8').stdout, 'Grüß dich Ada\n');
  assert.match(
    app.node(CLI, 'check', `${app.folder}\\*.phr`).stdout,
    /Checked 1 grammar: 0 errors, 0 warnings/,
  );
});

test('a path in the wrong case gets a warning, goes by its real name, and is watched', async (context) => {
  const app = project({
    'a.phr': '{* @import ".\\PARTS\\Names.phr" }\nmain = {NAME}',
    'parts/names.phr': 'NAME = {_d}\n@deck _d = Ada | Io',
  });
  let notes = '';
  app.start(context, 'build', 'A.PHR', '--watch').stderr.on('data', (chunk) => {
    notes += chunk;
  });
  await until(() => notes.includes('Watching'));
  assert.match(notes, /On disk this is \.\/parts\/names\.phr/);
  assert.match(app.read('a.ts'), /'\$names\.phr\/_d'/);
  app.write('parts/names.phr', 'NAME = Bram');
  await until(() => app.read('a.ts').includes('Bram'));
});

test('register loads a grammar', () => {
  const app = project({
    ...GAME,
    'main.mjs': "import hi from './a.phr'; console.log(hi({}, { locale: 'de' }));",
  });
  assert.equal(app.node('--import', REGISTER, 'main.mjs').stdout, 'Grüß dich Ada\n');
});

test("the language server follows several files, under VS Code's addresses", async (context) => {
  const app = project({ ...GAME, 'b.phr': '{* @import "./bad.phr" }\nmain = {B}', 'bad.phr': 'B = {_gone}' });
  const child = app.start(context, 'lsp');
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const root = pathToFileURL(app.folder).href.replace(
    /(?<=^file:\/\/\/)(\w):/,
    (_, drive) => `${drive.toLowerCase()}%3A`,
  );
  const published = [];
  connection.onNotification('textDocument/publishDiagnostics', (each) => published.push(each));
  connection.listen();
  await connection.sendRequest('initialize', { capabilities: {}, rootUri: root });
  const open = (name) =>
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri: `${root}/${name}`, languageId: '', version: 1, text: app.read(name) },
    });
  const at = (method, character, more) =>
    connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: `${root}/a.phr` },
      position: { line: 2, character },
      ...more,
    });

  open('a.phr');
  assert.match((await at('hover', 1)).contents.value, /- Hi Ada/);
  const { changes } = await at('rename', 12, { newName: 'WHO' });
  assert.deepEqual(
    Object.keys(changes).sort(),
    Object.keys(GAME).map((name) => `${root}/${name}`),
  );

  const told = () => published.filter(({ uri }) => uri.endsWith('/bad.phr'));
  open('b.phr');
  await until(() => told().length > 0);
  open('bad.phr');
  await until(() => told().at(-1).version === 1);
  assert.ok(told().every(({ uri, diagnostics }) => uri === `${root}/bad.phr` && diagnostics.length === 1));
});
