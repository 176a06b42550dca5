import { build as esbuild } from 'esbuild';
import { rollup } from 'rollup';
import phrasemill from '../../dist/rollup-plugin/rollup.js';

/** Bundles a project's `main.js` with real Rollup and the plugin. */
export async function bundle(app, options = {}) {
  const logs = [];
  const build = await rollup({
    input: app.path('main.js'),
    plugins: [phrasemill(options)],
    onLog: (_, log) => logs.push(log),
  });
  const { output } = await build.generate({ format: 'es', sourcemap: 'hidden' });
  return { code: output[0].code, map: output[0].map, watchFiles: build.watchFiles, logs };
}

/** The code that esbuild, with no plugin, keeps of a project's file and the modules that it imports. */
export async function bundleStandalone(app, entry) {
  const options = { entryPoints: [app.path(entry)], bundle: true, format: 'esm', write: false };
  return (await esbuild(options)).outputFiles[0].text;
}
