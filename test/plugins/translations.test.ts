// Adding or editing a translation rebuilds its base, under each bundler's own watcher.
import { rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { context } from 'esbuild';
import { watch as rolldownWatch } from 'rolldown';
import { watch } from 'rollup';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import esbuildPlugin from '../../dist/loaders/esbuild.js';
import rollupPlugin from '../../dist/rollup-plugin/rollup.js';
import vitePlugin from '../../dist/rollup-plugin/vite.js';
import { catalogue } from '../phrase/catalogue.js';
import { project } from '../support/project.js';
import { startWatching } from '../support/running-cli.js';
import { saveOnce } from '../support/save.js';

/** Each starts watching, with its output inside the folder of the translations, and gives a way to stop. */
const WATCHERS = {
  Rollup(app, onBuild, options) {
    const watcher = watch({
      input: app.path('main.js'),
      output: { file: app.path('out/main.js') },
      plugins: [rollupPlugin(options), { writeBundle: onBuild }],
    });
    return () => watcher.close();
  },
  Rolldown(app, onBuild, options) {
    const watcher = rolldownWatch({
      input: app.path('main.js'),
      output: { file: app.path('out/main.js') },
      plugins: [rollupPlugin(options), { name: 'count', writeBundle: onBuild }],
    });
    return () => watcher.close();
  },
  async Vite(app, onBuild, options) {
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
    const plugins = [vitePlugin(options), { name: 'count', writeBundle: onBuild }];
    const watcher = await build({
      root: app.folder,
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { lib, outDir: 'out', watch: {} },
    });
    return () => watcher.close();
  },
  async esbuild(app, onBuild, options) {
    const plugins = [
      esbuildPlugin(options),
      { name: 'count', setup: ({ onEnd }) => onEnd(() => void onBuild()) },
    ];
    const watcher = await context({
      entryPoints: [app.path('main.js')],
      outdir: app.path('out'),
      bundle: true,
      logLevel: 'silent',
      format: 'esm',
      plugins,
    });
    await watcher.watch();
    return () => watcher.dispose();
  },
  webpack(app, onBuild, options) {
    const module = { rules: [{ test: /\.(lang|phr)$/, loader: 'phrasemill/webpack', options }] };
    const compiler = webpack({
      mode: 'none',
      context: app.folder,
      entry: './main.js',
      output: { path: app.path('out') },
      module,
    });
    const watcher = compiler.watch({}, onBuild);
    return () => new Promise((closed) => watcher.close(closed));
  },
};

test.each(Object.entries(WATCHERS))('%s', async (_, start) => {
  const app = project({
    'main.js': "export { hi } from './en.lang';",
    'en.lang': 'base lang en English\nversion 1\nmessages app\n\thi Hello',
  });
  const onBuild = vi.fn();
  onTestFinished(await start(app, onBuild));
  await vi.waitFor(() => expect(app.read('out/main.js')).toContain('Hello'), 20_000);

  for (const text of ['Hallo', 'Servus']) {
    const source = `lang de Deutsch\nversion 1\nmessages app\n\thi ${text}`;
    await saveOnce(app, 'de.lang', source, () => expect(app.read('out/main.js')).toContain(text));
  }
  // The output must not set off further builds.
  await vi.waitFor(async () => {
    const builds = onBuild.mock.calls.length;
    await pause(500);
    expect(onBuild).toHaveBeenCalledTimes(builds);
  }, 10_000);
});

test.each(Object.entries(WATCHERS))(
  '%s sees a folder that is made later, or made again',
  async (_, start) => {
    const app = project({
      'main.js': "export { hi } from './en.lang';\nexport { default } from './a.phr';",
      'en.lang': 'base lang en English\nversion 1\nmessages app\n\thi Hello',
      'a.phr': '{* @import "./lib/b.phr" }\nmain = {B}',
    });
    onTestFinished(await start(app, () => {}, { libglocal: { overrides: ['mine'] } }));
    await pause(1000);
    for (const text of ['Hallo', 'Servus']) {
      app.write('mine/de.lang', `lang de Deutsch\nversion 1\nmessages app\n\thi ${text}`);
      app.write('lib/b.phr', `B = ${text} again`);
      const both = new RegExp(`${text}["'].*${text} again`, 's');
      await vi.waitFor(() => expect(app.read('out/main.js')).toMatch(both), 20_000);
      for (const folder of ['mine', 'lib']) rmSync(app.path(folder), { recursive: true });
      await pause(700);
    }
  },
);

const PHRASE_APP = {
  'main.js': "export { default, PLAY } from './a.phr';",
  'a.phr':
    '@translations "./po"\nmain = Hello {PET}\n@lines PET = "./pets.txt"\n@table TOY = "./toys.csv"\nPLAY = {TOY}',
  'toys.csv': 'text\nball',
  'pets.txt': 'cat',
  'po/app.pot': '',
};
const german = (text) => catalogue('de', ['main = Hello {PET}', `main = ${text} {PET}`]).source;

async function expectEditsToReach(app, output) {
  await saveOnce(app, 'pets.txt', 'ferret', () => output().toContain('ferret'));
  await saveOnce(app, 'toys.csv', 'text\nrattle', () => output().toContain('rattle'));
  for (const text of ['Hallo', 'Servus'])
    await saveOnce(app, 'po/de.po', german(text), () => output().toContain(text));
  rmSync(app.path('po/de.po'));
  await vi.waitFor(() => output().not.toContain('Servus'), 20_000);
}

test.each(Object.entries(WATCHERS))('%s follows word lists, tables and catalogues', async (_, start) => {
  const app = project(PHRASE_APP);
  const output = () => expect(app.read('out/main.js'));
  onTestFinished(await start(app, () => {}));
  await vi.waitFor(() => output().toContain('cat'), 20_000);
  await expectEditsToReach(app, output);
});

test('build --watch follows word lists, tables and catalogues', async () => {
  const app = project(PHRASE_APP);
  const output = () => expect(app.read('out/a.js'));
  await startWatching(app, 'build', 'a.phr', '--format', 'js', '--out-dir', 'out').prints('Compiled');
  await expectEditsToReach(app, output);
});
