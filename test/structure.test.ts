// What docs/architecture.md says of the source.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { components } from '../compiler/model/components.js';
import { LANGUAGES } from '../compiler/tools.js';
import { project, ROOT } from './support/project.js';

const OUTER = ['cli', 'loaders', 'rollup-plugin', 'editor', 'playground'];
const DOORS = ['compiler/index.ts', 'compiler/tools.ts', 'compiler/node/index.ts'];
/** A file may import from its own layer, and from those before it. */
const LAYERS = [
  /^runtime\//,
  /^compiler\/(limits|remember)\.ts/,
  /^compiler\/source\//,
  /^compiler\/(model\/|option-rules)/,
  /^compiler\/sampler\/(?!generate)/,
  /^compiler\/emit\//,
  /^compiler\/sampler\//,
  /^compiler\/languages\//,
  /^compiler\/observe\//,
  /^compiler\/(?!node\/|index)/,
  /^compiler\/node\//,
  /^compiler\//,
  /^/,
];

const files = globSync(
  [...OUTER, 'compiler', 'runtime'].map((folder) => `${folder}/**/*.ts`),
  {
    cwd: ROOT,
    ignore: ['**/node_modules/**', '**/dist/**'],
  },
);
const specifiers = (file) =>
  [
    ...readFileSync(join(ROOT, file), 'utf8').matchAll(
      /(?:^(?:import|export|\})[^'\n]*from |^import |import\()'([^']+)'/gm,
    ),
  ].map(([, each]) => each);
const imports = new Map(
  files.map((file) => [
    file,
    specifiers(file)
      .filter((each) => each.startsWith('.'))
      .map((each) => posix.join(file, '..', each).replace(/\.js$/, '.ts')),
  ]),
);
const edges = [...imports].flatMap(([from, all]) => all.map((to) => ({ from, to })));
const layerOf = (file) => LAYERS.findIndex((pattern) => pattern.test(file));
const languageOf = (file) => /^compiler\/languages\/(\w+)\//.exec(file)?.[1];
const isOuter = (file) => OUTER.includes(file.split('/')[0]);

test('imports point one way', () => {
  expect(edges.length).toBeGreaterThan(500);
  expect(edges.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test('the outer folders enter the compiler by three doors', () => {
  expect(
    edges.filter(({ from, to }) => isOuter(from) && to.startsWith('compiler/') && !DOORS.includes(to)),
  ).toEqual([]);
});

test('only the table of languages reaches into one, and none into another', () => {
  const strays = edges.filter(({ from, to }) => languageOf(to) && languageOf(to) !== languageOf(from));
  expect([...new Set(strays.map(({ from }) => from))]).toEqual(['compiler/languages/index.ts']);
});

test('the tools and the shared compiler name no language', () => {
  const named = new RegExp(`['"](?:${LANGUAGES.map(({ name }) => name).join('|')})['"]`);
  const shared = files.filter((file) =>
    /^(cli|editor\/server|playground\/worker|compiler(?!\/languages\/\w+\/))\//.test(file),
  );
  expect(shared.filter((file) => named.test(readFileSync(join(ROOT, file), 'utf8')))).toEqual([]);
});

test('observers know no language', () => {
  expect(
    edges.filter(
      ({ from, to }) => from.startsWith('compiler/observe/') && /helpers\/\w+\/|languages\//.test(to),
    ),
  ).toEqual([]);
});

test('parsing and analysing make no code, and generating reports nothing', () => {
  const isEarly = (file) => /^compiler\/languages\/\w+\/(ast|parse|analyse)/.test(file);
  const makesCode = (file) => /\/generate\b|^compiler\/emit\//.test(file);
  expect(edges.filter(({ from, to }) => isEarly(from) && makesCode(to))).toEqual([]);
  expect(edges.filter(({ from, to }) => makesCode(from) && to.endsWith('/diagnostics.ts'))).toEqual([]);
});

test('no files form a cycle', () => {
  expect(components(files, (file) => imports.get(file) ?? []).filter(({ length }) => length > 1)).toEqual([]);
});

test('the runtime imports no package, and the compiler needs Node only in node/', () => {
  const packagesOf = (pattern) =>
    files
      .filter((file) => pattern.test(file))
      .flatMap(specifiers)
      .filter((each) => each[0] !== '.');
  expect(packagesOf(/^runtime\//)).toEqual([]);
  expect(packagesOf(/^compiler\/(?!node\/)/).filter((each) => each.startsWith('node:'))).toEqual([]);
});

test('only the escaping functions make a token', () => {
  const app = project({
    'a.ts': `import { js } from './node_modules/phrasemill/dist/compiler/emit/code.js';
      import { literal } from './node_modules/phrasemill/dist/compiler/emit/literals.js';
      js\`\${literal('a')}\`;
      js\`\${{ kind: 'token', text: 'a' }}\`;
      js\`\${{ kind: 'local', name: 'a' }}\`;
      js\`\${'a'}\`;`,
  });
  expect(app.tsc('a.ts').match(/(?<=^a\.ts\()\d+/gm)).toEqual(['4', '5', '6']);
});
