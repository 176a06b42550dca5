import { readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import phrasemill from '../../rollup-plugin/rollup.js';
import { project } from '../support/project.js';

const GREET = 'main = {HELLO}, {name}!\nHELLO = Hi\ngreet = Yo\nodd.one = odd';
const COMMONJS = { 'package.json': '{ "type": "commonjs" }', 'greet.phr': GREET };
const built = (app) => readdirSync(app.path('out')).sort();
const build = (app, ...flags) =>
  app.cli('build', 'greet.phr', '--out-dir', 'out', '--declarations', '--source-map', ...flags);

test('require and import load the CommonJS file, with its types', () => {
  const app = project({
    ...COMMONJS,
    'a.js': `const greet = require('./out/greet.cjs');
      console.log(greet.default({ name: 'Io' }), greet.HELLO(), greet['odd.one']());
      import('./out/greet.cjs').then(({ HELLO }) => console.log(HELLO()));`,
    'b.ts': `import greet = require('./out/greet.cjs');
      export const text: string = greet.default({ name: 'Io' }) + greet['odd.one']();
      // @ts-expect-error
      greet.default({ nmae: 'Io' });`,
  });
  expect(build(app, '--format', 'cjs').stderr).toBe('');
  expect(built(app)).toEqual(['greet.cjs', 'greet.cjs.map', 'greet.d.cts']);
  expect(app.node(['a.js']).stdout).toBe('Hi, Io! Hi odd\nHi\n');
  expect(app.tsc('b.ts')).toBe('');
});

test('mjs loads in a CommonJS package, where js gets a note that names both formats', () => {
  const app = project({
    ...COMMONJS,
    'other.phr': 'main = a',
    'a.mjs': "import greet from './out/greet.mjs'; console.log(greet({ name: 'Io' }));",
    'b.mts': "import greet from './out/greet.mjs'; export const text: string = greet({ name: 'Io' });",
  });
  expect(build(app, '--format', 'mjs').stderr).toBe('');
  expect(built(app)).toEqual(['greet.d.mts', 'greet.mjs', 'greet.mjs.map']);
  expect(app.node(['a.mjs']).stdout).toBe('Hi, Io!\n');
  expect(app.tsc('b.mts')).toBe('');

  const { status, stderr } = app.cli('build', '.', '--format', 'js');
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^note: .* package\.json .*--format cjs.*--format mjs.*\n$/),
  ]);
  app.write('out/package.json', '{ "type": "module" }');
  expect(build(app, '--format', 'js').stderr).toBe('');
});

test('a script defines one global, also inside a function, and its declarations type it', () => {
  const app = project({
    'greet.phr': GREET,
    'b.ts': `const text: string = greet.default({ name: 'Io' }) + greet.greet() + greet['odd.one']();
      console.log(text);
      // @ts-expect-error
      greet.default({ nmae: 'Io' });`,
  });
  build(app, '--format', 'script');
  expect(built(app)).toEqual(['greet.d.ts', 'greet.js', 'greet.js.map']);
  for (const code of [app.read('out/greet.js'), `(function () { ${app.read('out/greet.js')} })()`]) {
    const page = {};
    runInNewContext(code, page);
    expect(Object.keys(page)).toEqual(['greet']);
    expect([page.greet.default({ name: 'Io' }), page.greet.HELLO()]).toEqual(['Hi, Io!', 'Hi']);
  }
  expect(app.tsc('b.ts', 'out/greet.d.ts')).toBe('');
});

test.each([
  ['inn-signs.phr', {}, 'inn_signs'],
  ['po/7 seas.phr', {}, '_7_seas'],
  ['größe.phr', {}, 'größe'],
  ['class.phr', {}, 'class_'],
  ['location.phr', {}, 'location_'],
  ['Math.phr', {}, 'Math_'],
  ['a.phr', { name: 'signs' }, 'signs'],
])('the script of %s with %j defines %s', async (filename, options, name) => {
  const page = {};
  runInNewContext(
    (await compile({ filename, source: 'main = a | a' }, { format: 'script', ...options })).code,
    page,
  );
  expect(page[name].default()).toBe('a');
});

test.each(['cjs', 'script'])('%s keeps every name, and maps its code to the grammar', async (format) => {
  const names = ['exports', 'module', 'require', 'globalThis', '__proto__', '__dirname', '__esModule'];
  const source = JSON.stringify(
    Object.fromEntries(['origin', ...names].map((name) => [name, `<${name}>`])),
    null,
    1,
  );
  const { code, map } = await compile({ filename: 'a.tracery', source }, { format, sourceMap: true });
  const page = { exports: {} };
  runInNewContext(`((exports, require, module, __filename, __dirname) => { ${code} })(exports)`, page);
  expect(names.map((name) => (page.a ?? page.exports)[name]())).toEqual(names.map((name) => `<${name}>`));

  const lines = code.split('\n');
  const line = lines.findIndex((each) => each.includes('<module>'));
  const place = { line: line + 1, column: lines[line].indexOf('<module>') };
  expect(originalPositionFor(new TraceMap(map), place).line).toBe(4);
});

test('a name is for one script, and must be free; a bundler takes neither format', () => {
  const app = project({ 'a.phr': 'main = a', 'b.phr': 'main = b' });
  const refusal = (...args) => {
    const { status, stderr } = app.cli('build', ...args);
    return `${status} ${stderr}`;
  };
  expect(refusal('a.phr', '--name', 'x')).toMatch(/^2 .*needs the format script/);
  expect(refusal('a.phr', '--format', 'script', '--name', 'a-b')).toMatch(/^2 .*must be an identifier/);
  expect(refusal('a.phr', '--format', 'script', '--name', 'top')).toMatch(/^2 .*has taken, not "top"/);
  expect(refusal('.', '--format', 'script', '--name', 'x')).toMatch(/^2 .*would both define x/);
  for (const format of ['cjs', 'script']) expect(() => phrasemill({ format })).toThrow('needs an ES module');
});
