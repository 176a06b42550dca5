// Installs the package outside the checkout, and follows docs/tools.md there as a new user would. Needs the registry.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { emptyProject, sh } from './support/installed.js';
import { codeBlocks } from './support/markdown.js';
import { ROOT } from './support/project.js';

async function expectPlayground(app) {
  const child = spawn(app.path('node_modules/.bin/phrasemill'), ['play', '--port', '0'], { cwd: app.folder });
  onTestFinished(() => child.kill());
  const [address] = /http\S+/.exec(String(await once(child.stdout, 'data')));
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
  expect([script.status, script.headers.get('content-type')]).toEqual([
    200,
    expect.stringContaining('javascript'),
  ]);
}

test('publint finds no fault', () => {
  const findings = stripVTControlCharacters(sh('npx publint --strict', ROOT)).match(/^\d+\. \S+/gm);
  // It would rather see `imports`, but that could name only dist/, which the source may not import.
  expect(findings).toEqual(['1. pkg.browser']);
});

test('from a tarball, every recipe works, and the types resolve', async () => {
  const app = emptyProject();
  sh(`npm pack --ignore-scripts --pack-destination "${app.folder}"`, ROOT);

  let greetings = 0;
  for (const { filename, kind, content } of codeBlocks(readFileSync(join(ROOT, 'docs/tools.md'), 'utf8'))) {
    if (filename) app.write(filename, content);
    if (kind !== 'sh') continue;
    for (const command of content.trim().split('\n')) {
      if (sh(command, app.folder) === 'Hello, Ada!\n') greetings++;
    }
  }
  expect(greetings).toBe(4);
  // Vite's page starts by asking the document whether it can preload modules.
  const page = 'globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };';
  app.write('page.js', page);
  expect(sh('node --import ./page.js dist/assets/index-*.js', app.folder)).toBe('Hello, Ada!\n');

  app.write(
    'src/entries.ts',
    `/// <reference types="phrasemill/client" />
    import { compile, type Diagnostic } from 'phrasemill';
    import esbuild from 'phrasemill/esbuild';
    import rollup from 'phrasemill/rollup';
    import { seeded } from 'phrasemill/runtime';
    import vite from 'phrasemill/vite';
    import webpack from 'phrasemill/webpack';
    import { defineConfig } from 'vite';
    import 'phrasemill/register';
    import loose from './absent.ztl';
    export const warnings: Diagnostic[] = (await compile('main = a', { phrase: { ascii: true } })).warnings;
    export const all = [esbuild(), rollup(), webpack, loose, seeded(1), defineConfig({ plugins: [vite()] })];
    // @ts-expect-error
    vite({ language: 'cobol' });`,
  );
  sh('npx tsc --skipLibCheck', app.folder);
  sh('npx tsc --skipLibCheck --module preserve --moduleResolution bundler', app.folder);
  await expectPlayground(app);
});

test('from a git URL, with no bundler beside it, it compiles and runs a grammar', async () => {
  const repository = emptyProject();
  const tracked = sh('git ls-files --cached --others --exclude-standard', ROOT).trim().split('\n');
  for (const file of tracked.filter((name) => existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), repository.path(file));
  sh(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm all',
    repository.folder,
  );

  const app = emptyProject({
    'greet.phr': 'main = Hello, {NAME}!',
    'main.js': "import greet from './greet.js';\nconsole.log(greet({ NAME: 'Ada' }));",
  });
  sh(`npm install "git+${decodeURI(pathToFileURL(repository.folder).href)}"`, app.folder);
  sh('npx phrasemill build greet.phr --format js --declarations', app.folder);
  expect(sh('node main.js', app.folder)).toBe('Hello, Ada!\n');
  await expectPlayground(app);
});
