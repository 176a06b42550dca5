// Tools and versions other than the checkout's own, each installed from the registry.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt, installedProject, sh } from './support/installed.js';
import { codeBlocks } from './support/markdown.js';
import { ROOT } from './support/project.js';

const GREETING = {
  'src/greet.phr': 'main = Hello, {NAME}!',
  'src/main.js': "import greet from './greet.phr';\nconsole.log(greet({ NAME: 'Ada' }));",
};
const RECIPES = readFileSync(join(ROOT, 'docs/more-tools.md'), 'utf8').split(/^## /m).slice(1);

test.each(RECIPES.map((text) => [text.split('\n')[0], text]))('the recipe for %s', (title, text) => {
  const app = installedProject('', GREETING);
  let printed = '';
  for (const { filename, kind, content } of codeBlocks(text)) {
    if (filename) app.write(filename, content);
    if (kind === 'sh') for (const command of content.trim().split('\n')) printed = sh(command, app.folder);
  }
  // Jest's test checks the text itself, and test/browser/ opens the page.
  expect(printed).toBe(/^Jest|script tag/.test(title) ? '' : 'Hello, Ada!\n');
  if (title !== 'Bun') return;
  app.write('src/greet.phr', 'main = {_gone}');
  const { stderr } = attempt('DO_NOT_TRACK=1 npx bun --preload ./grammars.js src/main.js', app.folder);
  expect(stderr).toContain('greet.phr:1:8: error');
});

test.each([6, 7])(
  'Vite %i builds a dynamic import, pre-bundles a grammar, and obeys server.fs',
  (version) => {
    const app = installedProject(`vite@${version}`, {
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': "import 'names';\nimport('./en.lang').then((messages) => console.log(messages));",
      'en.lang': 'base lang en English\nversion 1\nmessages app\n\tcart.empty Empty',
      'private/p.phr': 'main = secret',
      'vite.config.js':
        "import phrasemill from 'phrasemill/vite';\nexport default { plugins: [phrasemill()], logLevel: 'error' };",
      'serve.js': `import { createServer } from 'vite';
      const server = await createServer({ server: { host: '127.0.0.1', port: 0, fs: { deny: ['**/private/**'] } } });
      const [base] = (await server.listen()).resolvedUrls.local;
      const get = async (path) => (await fetch(new URL(path, base))).text();
      const [, names] = /import "(.*names.*)"/.exec(await get('/main.js'));
      console.log(await get(names), await get('/private/p.phr?import'));
      await server.close();`,
    });
    app.write('node_modules/names/package.json', '{ "name": "names", "type": "module", "main": "index.js" }');
    app.write('node_modules/names/index.js', "import name from './name.phr';\nconsole.log(name());");
    app.write('node_modules/names/name.phr', 'main = Ada | Io | Bram');
    sh('npx vite build', app.folder);
    expect(sh('cat dist/assets/en-*.js', app.folder)).toContain('"cart.empty"');
    const served = sh('node serve.js', app.folder);
    expect(served).toContain('Bram');
    expect(served).not.toContain('secret');
  },
);

test('a Vite 5 project can use the command line', () => {
  const app = installedProject('vite@5', GREETING);
  expect(sh('npx phrasemill sample src/greet.phr --set NAME=Ada', app.folder)).toBe('Hello, Ada!\n');
});

test('the oldest Rollup and esbuild of the peer ranges export names with dots', () => {
  const app = installedProject('rollup@4.9.0 esbuild@0.21.4', {
    'a.phr': 'farewell.short = Bye\nmain = Hi',
    'build.js': `import { build } from 'esbuild';
      import { rollup } from 'rollup';
      import forEsbuild from 'phrasemill/esbuild';
      import forRollup from 'phrasemill/rollup';
      await build({ entryPoints: ['a.phr'], bundle: true, format: 'esm', outfile: 'e.js', plugins: [forEsbuild()] });
      await (await rollup({ input: 'a.phr', plugins: [forRollup()] })).write({ file: 'r.js' });
      for (const file of ['./e.js', './r.js']) console.log((await import(file))['farewell.short']());`,
  });
  expect(sh('node build.js', app.folder)).toBe('Bye\nBye\n');
});

test("Vitest 5's cache does not hide a mistake in an imported grammar", () => {
  const app = installedProject('vitest@5 vite node@22', {
    'a.phr': '{* @import "./b.phr" }\nmain = {B}',
    'b.phr': 'B = fine',
    'a.test.js': "import a from './a.phr';\ntest('a', () => expect(a()).toBe('fine'));",
    'vitest.config.js':
      "import phrasemill from 'phrasemill/vite';\nexport default { plugins: [phrasemill()], test: { globals: true, fsModuleCache: true } };",
  });
  const command = 'node_modules/node/bin/node node_modules/vitest/vitest.mjs run';
  sh(command, app.folder);
  app.write('b.phr', 'B = | broken');
  expect(attempt(command, app.folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('b.phr') });
});

test.each(['20.19', '22', '26'])('phrasemill/register works on Node %s, with no warning', (version) => {
  const app = installedProject(`node@${version}`, {
    ...GREETING,
    'bad.js': "import './bad.ztl';",
    'bad.ztl': '% gone',
  });
  const run = (file) =>
    attempt(`node_modules/node/bin/node --import phrasemill/register ${file}`, app.folder);
  expect(run('src/main.js')).toMatchObject({ status: 0, stdout: 'Hello, Ada!\n', stderr: '' });
  expect(run('bad.js')).toMatchObject({ status: 1, stderr: expect.stringContaining('bad.ztl:1:3: error') });
});
