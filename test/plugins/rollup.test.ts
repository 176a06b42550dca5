import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { watch } from 'rollup';
import { expect, onTestFinished, test, vi } from 'vitest';
import phrasemill from '../../dist/rollup-plugin/rollup.js';
import { bundle } from '../support/bundle.js';
import { importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { saveOnce } from '../support/save.js';
import { SHARING_APP } from './sharing-app.js';

test('a bundle runs, holds each helper once, and drops what is not imported', async () => {
  const app = project(SHARING_APP);
  const { code, watchFiles, logs } = await bundle(app);
  expect((await importCode(code)).text).toBe('one two');
  expect(code.match(/function findOption/g)).toHaveLength(1);
  expect(code).not.toMatch(/unused|replaceBySteps|function unique/);
  expect(watchFiles).toContain(app.path('lib/words.phr'));
  expect(logs).toEqual([]);
});

test("the bundle's map leads into an imported grammar", async () => {
  const { code, map } = await bundle(project(SHARING_APP));
  const line = code.split('\n').findIndex((text) => text.includes('const sample_WORD')) + 1;
  const origin = originalPositionFor(new TraceMap(map), { line, column: 6 });
  expect(origin).toMatchObject({ source: expect.stringMatching(/lib\/words\.phr$/), line: 2 });
});

test('errors and warnings have their place', async () => {
  const app = project({
    'main.js': "export { default } from './a.phr';",
    'a.phr': 'main = {WROD}\nWORD = w',
  });
  expect((await bundle(app)).logs).toMatchObject([
    { plugin: 'phrasemill', pluginCode: 'near-miss', loc: { file: app.path('a.phr'), line: 1, column: 7 } },
  ]);
  app.write('a.phr', '{* @import "./b.phr" }\nmain = a');
  app.write('b.phr', 'B = b\nC = {_c}\nD = {_d}');
  await expect(bundle(app)).rejects.toMatchObject({
    loc: { file: app.path('b.phr'), line: 2, column: 4 },
    frame: expect.stringMatching(/2 \| C = \{_c\}.*b\.phr:3:5/s),
  });
});

test('options filter files, reach the compiler, and are checked', async () => {
  const app = project({ 'main.js': "export { default } from './a.txt';", 'a.txt': 'main = a\nB = b' });
  const { code } = await bundle(app, { include: '**/*.txt', language: 'phrase', start: 'B' });
  expect((await importCode(code)).default()).toBe('b');
  await expect(bundle(project(SHARING_APP), { exclude: /one\.phr$/ })).rejects.toMatchObject({
    code: 'PARSE_ERROR',
  });
  expect((await bundle(project(SHARING_APP), { include: /./ })).code).toContain('two');
  expect(() => phrasemill({ inclde: 'x' })).toThrow('Unknown option inclde');
  expect(() => phrasemill({ format: 'ts' })).toThrow('A bundler needs JavaScript');
});

test('declarations are kept beside the grammar, but never over a file of the user', async () => {
  const app = project({ 'main.js': "export { default } from './a.phr';", 'a.phr': 'main = {WHO}' });
  await bundle(app, { declarations: true });
  expect(app.read('a.d.phr.ts')).toContain('WHO?: string | number');
  app.write('a.d.phr.ts', 'mine');
  await expect(bundle(app, { declarations: true })).rejects.toThrow('Will not overwrite');
  expect(app.read('a.d.phr.ts')).toBe('mine');
});

test('watch mode follows an import through a mistake and its mending', async () => {
  const app = project({
    'main.js': "export { default } from './a.phr';",
    'a.phr': '{* @import "./b.phr" }\nmain = {B}',
    'b.phr': 'B = | broken',
  });
  const events = [];
  const watcher = watch({
    input: app.path('main.js'),
    output: { file: app.path('out.js') },
    plugins: [phrasemill()],
  });
  onTestFinished(() => watcher.close());
  watcher.on('event', ({ code }) => events.push(code));
  await vi.waitFor(() => expect(events).toContain('ERROR'), 20_000);
  await saveOnce(app, 'b.phr', 'B = mended', () => expect(app.read('out.js')).toContain('mended'));
});
