import { build, context } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import phrasemill from '../../dist/loaders/esbuild.js';
import { importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { SHARING_APP } from './sharing-app.js';

const config = (app) => ({
  absWorkingDir: app.folder,
  entryPoints: ['main.js'],
  outfile: 'out.js',
  bundle: true,
  format: 'esm',
  sourcemap: true,
  logLevel: 'silent',
  plugins: [phrasemill()],
});

test('a bundle runs, holds each helper once, drops what is not imported, and maps to the grammars', async () => {
  const app = project(SHARING_APP);
  await build(config(app));
  const code = app.read('out.js').replace(/^\/\/#.*/m, '');
  expect((await importCode(code)).text).toBe('one two');
  expect(code.match(/function findOption/g)).toHaveLength(1);
  expect(code).not.toMatch(/unused|replaceBySteps/);
  expect(JSON.parse(app.read('out.js.map')).sources).toContain('lib/words.phr');
});

test('errors and warnings have their place', async () => {
  const app = project({
    'main.js': "export { default } from './a.phr';",
    'a.phr': 'main = é {WROD}\nWORD = w',
  });
  expect((await build(config(app))).warnings).toMatchObject([{ location: { line: 1, column: 10 } }]);
  app.write('a.phr', 'main = {_a}\nB = {_b}');
  await expect(build(config(app))).rejects.toMatchObject({
    errors: [
      { location: { file: 'a.phr', line: 1, column: 7, lineText: 'main = {_a}' } },
      { location: { line: 2 } },
    ],
  });
});

test('watch mode follows an import', async () => {
  const app = project(SHARING_APP);
  const watcher = await context(config(app));
  onTestFinished(() => watcher.dispose());
  await watcher.watch();
  await vi.waitFor(() => app.read('out.js'), 20_000);
  app.write('lib/words.phr', 'WORD = changed');
  await vi.waitFor(() => expect(app.read('out.js')).toContain('changed'), 20_000);
});

test('a name with signs in it keeps its source in the map', async () => {
  const app = project({
    'main.js': "export { default } from './c# 100%.phr';",
    'c# 100%.phr': 'main = a | b',
  });
  await build(config(app));
  expect(JSON.parse(app.read('out.js.map')).sources.map(decodeURIComponent)).toContain('c# 100%.phr');
});
