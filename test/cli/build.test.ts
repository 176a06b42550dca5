import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const tree = (app, folder) =>
  readdirSync(app.path(folder), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.includes('.'))
    .sort();

test('build writes TypeScript beside the grammar, and closes with sizes', () => {
  const app = project({ 'my [1].PHR': 'main = a | {B}' });
  const { status, stdout } = app.cli('build', 'my [1].PHR');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^my \[1\]\.ts +[\d.]+ k?B +\d+ B gzipped\nCompiled 1 grammar\.\n$/);
  expect(app.tsc('my [1].ts')).toBe('');
});

test.each([
  [['src'], ['a.ts', 'deep/b.ts']],
  [['src/**/*'], ['a.ts', 'deep/b.ts']],
  [['src/deep/b.phr'], ['b.ts']],
  [
    ['src/a.phr', 'src/deep/b.phr', 'src/a.phr'],
    ['a.ts', 'deep/b.ts'],
  ],
  [['.'], ['src/a.ts', 'src/deep/b.ts']],
])('build %j keeps the folder structure', (operands, written) => {
  const app = project({ 'src/a.phr': 'main = a', 'src/deep/b.phr': 'main = b', 'src/notes.txt': '' });
  expect(app.cli('build', ...operands, '--out-dir', 'out').status).toBe(0);
  expect(tree(app, 'out')).toEqual(written);
});

test('build writes JavaScript, declarations and a map, and can do so again', () => {
  const app = project({ 'src/a.phr': 'main = a', 'run.js': "import a from './out/a.js'; console.log(a());" });
  const build = () =>
    app.cli('build', 'src', '--out-dir', 'out', '--format', 'js', '--declarations', '--source-map');
  build();
  app.write('src/a.phr', 'main = again');
  expect(build().status).toBe(0);
  expect(tree(app, 'out')).toEqual(['a.d.ts', 'a.js', 'a.js.map']);
  expect(JSON.parse(app.read('out/a.js.map'))).toMatchObject({ file: 'a.js', sources: ['../src/a.phr'] });
  expect(app.node(['run.js']).stdout).toBe('again\n');
});

test('build touches nothing if one of the files is not its own', () => {
  const app = project({ 'src/a.phr': 'main = a', 'src/a.d.ts': 'mine' });
  expect(app.cli('build', 'src', '--format', 'js', '--declarations')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Will not overwrite'),
  });
  expect(tree(app, 'src')).toEqual(['a.d.ts', 'a.phr']);
});

test('build refuses two inputs with one output', () => {
  const app = project({ 'src/a.one': 'main = a', 'src/a.two': 'main = b' });
  expect(app.cli('build', 'src/*', '--language', 'phrase')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('would both be written to'),
  });
  expect(tree(app, 'src')).toEqual(['a.one', 'a.two']);
});

test('a grammar that fails keeps its earlier output, and stops no other', () => {
  const app = project({ 'a.phr': 'main = first', 'b.phr': 'main = b' });
  app.cli('build', 'a.phr');
  app.write('a.phr', 'main = {_gone}');
  expect(app.cli('build', '.')).toMatchObject({ status: 1, stdout: expect.stringContaining('1 failed') });
  expect([app.read('a.ts'), app.read('b.ts')]).toEqual([
    expect.stringContaining("'first'"),
    expect.stringContaining("'b'"),
  ]);
});

test.each([
  ['is killed', "process.kill(process.pid, 'SIGKILL')"],
  ['fills the disk', "throw new Error('no space left')"],
])('a build that %s halfway through a file leaves the earlier output whole', (_, fault) => {
  const app = project({
    'a.phr': 'main = first',
    'fault.js': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const write = fs.writeFileSync;
      fs.writeFileSync = (path, content) => { write(path, content.slice(0, 10)); ${fault}; };
      syncBuiltinESMExports();`,
  });
  app.cli('build', 'a.phr');
  const earlier = app.read('a.ts');
  app.write('a.phr', 'main = second');
  expect(
    app.node(['--import', './fault.js', 'node_modules/phrasemill/dist/cli/main.js', 'build', 'a.phr']).status,
  ).not.toBe(0);
  expect(app.read('a.ts')).toBe(earlier);
});

test.each([
  ['gone.phr', 'it does not exist'],
  ['gone/*.phr', 'Found no grammars'],
  ['.', 'Found no grammars'],
])('build %s finds nothing', (operand, message) => {
  expect(project().cli('build', operand)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test('types writes only declarations', () => {
  const app = project({ 'src/a.phr': 'main = {WHO}' });
  expect(app.cli('types', 'src').status).toBe(0);
  expect(tree(app, 'src')).toEqual(['a.d.phr.ts', 'a.phr']);
});

test('check tells each mistake once, and --strict fails on warnings', () => {
  const imports = '{* @import "./lib.phr" }\nmain = a';
  const app = project({ 'a.phr': imports, 'b.phr': imports, 'lib.phr': 'A = {WROD}\nWORD = w' });
  expect(app.cli('check', 'a.phr', 'b.phr')).toMatchObject({
    status: 0,
    stdout: 'Checked 2 grammars: 0 errors, 1 warning.\n',
  });
  expect(app.cli('check', 'a.phr', '--strict').status).toBe(1);
  app.write('lib.phr', 'A = |');
  const { status, stdout } = app.cli('check', 'a.phr', 'b.phr', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([{ severity: 'error', filename: 'lib.phr', line: 1, column: 5 }]);
});
