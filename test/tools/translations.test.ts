// Adding or editing a translation rebuilds its base, under each bundler's own watcher.
import { setTimeout as pause } from 'node:timers/promises';
import { context } from 'esbuild';
import { watch } from 'rollup';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import esbuildPlugin from '../../dist/loaders/esbuild.js';
import rollupPlugin from '../../dist/rollup-plugin/rollup.js';
import vitePlugin from '../../dist/rollup-plugin/vite.js';
import { project } from '../support/project.js';
import { saveUntil } from '../support/save-until.js';

/** Each starts watching, with its output inside the folder of the translations, and gives a way to stop. */
const WATCHERS = {
  Rollup(app, onBuild) {
    const watcher = watch({
      input: app.path('main.js'),
      output: { file: app.path('out/main.js') },
      plugins: [rollupPlugin(), { writeBundle: onBuild }],
    });
    return () => watcher.close();
  },
  async Vite(app, onBuild) {
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
    const plugins = [vitePlugin(), { name: 'count', writeBundle: onBuild }];
    const watcher = await build({
      root: app.folder,
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { lib, outDir: 'out', watch: {} },
    });
    return () => watcher.close();
  },
  async esbuild(app, onBuild) {
    const plugins = [esbuildPlugin(), { name: 'count', setup: ({ onEnd }) => onEnd(() => void onBuild()) }];
    const watcher = await context({
      entryPoints: [app.path('main.js')],
      outdir: app.path('out'),
      bundle: true,
      format: 'esm',
      plugins,
    });
    await watcher.watch();
    return () => watcher.dispose();
  },
  webpack(app, onBuild) {
    const module = { rules: [{ test: /\.lang$/, loader: 'phrasemill/webpack' }] };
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
    await saveUntil(app, 'de.lang', source, () => expect(app.read('out/main.js')).toContain(text));
  }
  // The output must not set off further builds.
  await vi.waitFor(async () => {
    const builds = onBuild.mock.calls.length;
    await pause(500);
    expect(onBuild).toHaveBeenCalledTimes(builds);
  }, 10_000);
});
