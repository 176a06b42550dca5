import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import phrasemill from '../../dist/rollup-plugin/vite.js';
import { project, ROOT } from '../support/project.js';
import { saveOnce } from '../support/save.js';

const BASE = 'base lang en English\nversion 1\nmessages app\n\thi Hello';
const GERMAN = 'lang de Deutsch\nversion 1\nmessages app\n\thi Hallo';
const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');
const VITEST_CONFIG =
  "import phrasemill from 'phrasemill/vite';\nexport default { plugins: [phrasemill()], test: { globals: true } };";

async function serve(root, settings = {}, options = {}) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [phrasemill(options)],
    server: { host: '127.0.0.1', port: 0, ...settings },
  });
  onTestFinished(() => server.close());
  const [base] = (await server.listen()).resolvedUrls.local;
  return { server, get: async (path) => (await fetch(new URL(path, base))).text() };
}

test('the dev server serves no grammar that server.fs forbids, but serves a linked package', async () => {
  const outside = project({ 'o.phr': 'main = secret', 'o.json': '{ "key": "k", "templates": ["secret"] }' });
  const linked = project({
    'package.json': '{ "name": "linked", "type": "module", "main": "index.js" }',
    'index.js': "export { default } from './l.phr';",
    'l.phr': '{* @import "./words.phr" }\nmain = {W}',
    'words.phr': 'W = from afar',
  });
  const app = project({
    'private/p.phr': 'P = secret',
    'imports.phr': '{* @import "./private/p.phr" }\nmain = {P}',
    'main.js': "export { default } from 'linked';",
  });
  symlinkSync(linked.folder, app.path('node_modules/linked'), 'junction');
  const fs = { deny: ['**/private/**'] };
  const { get } = await serve(app.folder, { fs });
  const json = await serve(app.folder, { fs }, { include: /o\.json$/, language: 'gmgen' });

  for (const path of [
    '/private/p.phr?import',
    '/imports.phr?import',
    `/@fs${outside.path('o.phr')}?import`,
  ]) {
    expect(await get(path)).not.toContain('secret');
  }
  expect(await json.get(`/@fs${outside.path('o.json')}.phrasemill.js`)).not.toContain('secret');
  const follow = async (path) => /from "(.*?)"/.exec(await get(path))[1];
  expect(await get(await follow(await follow('/main.js')))).toContain('from afar');
});

test('a dependency that imports a grammar is pre-bundled', async () => {
  const app = project({
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': "export { default } from 'names';",
    'node_modules/names/package.json': '{ "name": "names", "type": "module", "main": "index.js" }',
    'node_modules/names/index.js': "export { default } from './name.phr';",
    'node_modules/names/name.phr': 'main = "Ada" 1.3 | Io | Bram',
  });
  const { get } = await serve(app.folder);
  const [, url] = /from "(.*?)"/.exec(await get('/main.js'));
  expect(url).toContain('.vite/deps');
  expect(await get(url)).toContain('Bram');
});

test("globs start from Vite's root, and a query may hold slashes", async () => {
  const app = project({ 'data/a.json': '{ "key": "k", "templates": ["hi"] }', 'a.phr': 'main = routed' });
  const { server } = await serve(app.folder, {}, { include: 'data/*.json', language: 'gmgen' });
  expect((await server.ssrLoadModule('/data/a.json')).default()).toBe('hi');
  const plain = await serve(app.folder);
  expect((await plain.server.ssrLoadModule('/a.phr?route=/x/y')).default()).toBe('routed');
});

test('a new translation is seen with no hot updates', async () => {
  const app = project({ 'en.lang': BASE });
  const { server } = await serve(app.folder, { hmr: false });
  const german = async () => (await server.ssrLoadModule('/en.lang')).hi({}, { locale: 'de' });
  expect(await german()).toBe('Hello');
  await saveOnce(app, 'de.lang', GERMAN, async () => expect(await german()).toBe('Hallo'));
});

test('vitest --watch runs again for a new translation', async () => {
  const app = project({
    'en.lang': BASE,
    'vitest.config.js': VITEST_CONFIG,
    'a.test.js': "import { hi } from './en.lang';\ntest('a', () => console.log(hi({}, { locale: 'de' })));",
  });
  const child = spawn(process.execPath, [VITEST, '--watch', '--reporter=verbose'], { cwd: app.folder });
  onTestFinished(() => child.kill());
  let printed = '';
  child.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  await vi.waitFor(() => expect(printed).toContain('Waiting for file changes'), 30_000);
  app.write('de.lang', GERMAN);
  await vi.waitFor(() => expect(printed).toContain('Hallo'), 20_000);
});

test("Vitest's cache on the disk does not hide a mistake in an imported grammar", () => {
  const app = project({
    'a.phr': '{* @import "./b.phr" }\nmain = {B}',
    'b.phr': 'B = fine',
    'vitest.config.js': VITEST_CONFIG,
    'a.test.js': "import a from './a.phr';\ntest('a', () => expect(a()).toBe('fine'));",
  });
  const run = () => app.node([VITEST, 'run', '--experimental.fsModuleCache']);
  expect(run().status).toBe(0);
  app.write('b.phr', 'B = | broken');
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('b.phr') });
});
