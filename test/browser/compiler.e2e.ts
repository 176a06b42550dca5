// The compiler itself, bundled for a browser with no settings.
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { build as esbuild } from 'esbuild';
import { preview, build as vite } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { useChromium } from '../support/chromium.js';
import { project } from '../support/project.js';

const openPage = useChromium();
const page = (script) => `<script type="module" src="${script}"></script>`;

const MAIN = `import { compile, compileFile, evaluate, inspect } from 'phrasemill';
  const refusal = (promise) => promise.catch(({ message }) => message);
  const gmgen = { filename: 'a.gmgen', source: '{ "key": "k", "templates": ["^%who%^"] }' };
  globalThis.results = Promise.all([
    evaluate(gmgen).then((module) => module.default({ who: 'ada' })),
    compile('main = a', { sourceMap: true }).then(({ map }) => map.sources),
    inspect('main = a | b').then(({ rules }) => rules[0].combinations),
    refusal(compile('main = {_a}')),
    refusal(compileFile('a.phr')),
    refusal(compile('main = a', { declarations: true })),
  ]);`;

const BUNDLERS = {
  async esbuild(app) {
    await esbuild({ entryPoints: [app.path('main.js')], bundle: true, outdir: app.path('dist') });
    app.write('dist/index.html', page('main.js'));
  },
  async webpack(app) {
    const { compilation } = await promisify(webpack)({
      mode: 'production',
      context: app.folder,
      entry: './main.js',
      output: { path: app.path('dist') },
    });
    expect([...compilation.errors, ...compilation.warnings]).toEqual([]);
    app.write('dist/index.html', '<meta charset="utf-8"><script src="main.js"></script>');
  },
  Vite: (app) => vite({ root: app.folder, logLevel: 'silent' }),
};

test.each(Object.entries(BUNDLERS))('%s bundles the compiler, and it runs in Chromium', async (_, bundle) => {
  const app = project({ 'main.js': MAIN, 'index.html': page('/main.js') });
  await bundle(app);
  for (const file of readdirSync(app.path('dist'), { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  )) {
    expect(app.read(`dist/${file}`)).not.toMatch(/ts-morph|node:fs|readdirSync/);
  }
  const server = await preview({ root: app.folder, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const tab = await openPage();
  await tab.goto(server.resolvedUrls.local[0]);
  expect(await tab.evaluate('results')).toEqual([
    'Ada',
    ['grammar.phr'],
    '2',
    expect.stringContaining('grammar.phr:1:8: error'),
    expect.stringContaining('compileFile needs Node'),
    expect.stringContaining('declarations needs Node'),
  ]);
});
