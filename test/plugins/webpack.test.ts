import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { importCode } from '../support/grammar.js';
import { project, ROOT } from '../support/project.js';
import { SHARING_APP } from './sharing-app.js';

async function pack(app, options = {}, rule = { test: /\.phr$/i }) {
  const { compilation } = await promisify(webpack)({
    mode: 'production',
    context: app.folder,
    entry: './main.js',
    devtool: 'hidden-source-map',
    experiments: { outputModule: true },
    optimization: { minimize: false },
    output: { path: app.path('dist'), filename: 'out.js', library: { type: 'module' } },
    module: { rules: [{ ...rule, loader: 'phrasemill/webpack', options }] },
  });
  return compilation;
}

test('a bundle runs, holds each helper once, maps to the grammars, and depends on their imports', async () => {
  const app = project(SHARING_APP);
  const { errors, warnings, fileDependencies } = await pack(app);
  expect([...errors, ...warnings]).toEqual([]);
  expect((await importCode(app.read('dist/out.js'))).text).toBe('one two');
  expect(app.read('dist/out.js').match(/function findOption/g)).toHaveLength(1);
  expect(JSON.parse(app.read('dist/out.js.map')).sources.join()).toContain('lib/words.phr');
  expect([...fileDependencies]).toContain(app.path('lib/words.phr'));
});

test('errors and warnings have their place, and options are checked', async () => {
  const app = project({
    'main.js': "export { default } from './a.phr';",
    'a.phr': 'main = {WROD}\nWORD = w',
  });
  expect((await pack(app)).warnings[0].message).toContain('a.phr:1:8: warning');
  expect((await pack(app, { strat: 'x' })).errors[0].message).toContain('Unknown option strat');
  app.write('a.phr', 'main = a\nB = {_b}');
  expect((await pack(app)).errors[0].message).toContain('a.phr:2:5: error: This file has no local rule _b.');
});

test('a .json file can be a grammar', async () => {
  const app = project({
    'main.js': "export { default } from './a.json';",
    'a.json': '{ "key": "k", "templates": ["hi"] }',
  });
  await pack(app, { language: 'gmgen' }, { test: /\.json$/, type: 'javascript/auto' });
  expect((await importCode(app.read('dist/out.js'))).default()).toBe('hi');
});

test('a killed watcher leaves neither a stale module in the cache nor, for long, a temporary folder', () => {
  const app = project({
    'main.js': "export { hi } from './en.lang';",
    'en.lang': 'base lang en English\nversion 1\nmessages app\n\thi Hello',
    'build.cjs': `const compiler = require(${JSON.stringify(join(ROOT, 'node_modules/webpack'))})({
        mode: 'none',
        entry: './main.js',
        cache: { type: 'filesystem' },
        module: { rules: [{ test: /lang$/, loader: 'phrasemill/webpack' }] },
      });
      const store = (then) => () => compiler.cache.shutdown(then);
      if (process.argv[2] === 'once') compiler.run(store(() => {}));
      else compiler.watch({}, store(() => (process.argv[2] === 'kill' ? process.kill(process.pid, 9) : process.exit())));`,
  });
  mkdirSync(app.path('tmp'));
  const run = (mode) => app.node(['build.cjs', mode], { env: { ...process.env, TMPDIR: app.path('tmp') } });
  const leftOver = () => readdirSync(app.path('tmp')).filter((name) => name.startsWith('phrasemill'));
  run('kill');
  expect(leftOver()).toHaveLength(1);
  app.write('de.lang', 'lang de Deutsch\nversion 1\nmessages app\n\thi Hallo');
  run('once');
  expect(app.read('dist/main.js')).toContain('Hallo');
  run('exit');
  expect(leftOver()).toEqual([]);
});
