import { join } from 'node:path';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import phrasemill from '../../dist/rollup-plugin/vite.js';
import { importCode } from '../support/grammar.js';
import { project, ROOT } from '../support/project.js';
import { saveOnce } from '../support/save.js';
import { SHARING_APP } from './sharing-app.js';

const config = (app, options) => ({
  root: app.folder,
  configFile: false,
  logLevel: 'silent',
  plugins: [phrasemill(options)],
});

async function viteBuild(app, options = {}) {
  const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
  const [{ output }] = await build({ ...config(app, options), build: { lib, minify: false, write: false } });
  return output;
}

test('a build runs, holds each helper once, and drops what is not imported', async () => {
  const [{ code }] = await viteBuild(project(SHARING_APP));
  expect((await importCode(code)).text).toBe('one two');
  expect(code.match(/function findOption/g)).toHaveLength(1);
  expect(code).not.toMatch(/unused|replaceBySteps/);
});

test('?raw and ?url are left to Vite', async () => {
  const app = project({
    'main.js': "export { default as raw } from './a.phr?raw';\nexport { default as url } from './a.phr?url';",
    'a.phr': 'main = a',
  });
  const [{ code }] = await viteBuild(app);
  expect({ ...(await importCode(code)) }).toEqual({ raw: 'main = a', url: expect.stringMatching(/^data:/) });
});

test('a worker is built with the plugin too', async () => {
  const app = project({
    'main.js':
      "export const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
    'worker.js': "import generate from './a.phr';\npostMessage(generate());",
    'a.phr': 'main = from a worker',
  });
  expect((await viteBuild(app)).map(({ source }) => String(source)).join()).toContain('from a worker');
});

test('a failed build names the place', async () => {
  const app = project({ 'main.js': "export { default } from './a.phr';", 'a.phr': 'main = a\nB = {_b}' });
  await expect(viteBuild(app)).rejects.toThrow(/a\.phr:2:4.*no local rule _b/s);
});

test('SSR loads grammars, and sees an imported file change', async () => {
  const app = project(SHARING_APP);
  const server = await createServer({ ...config(app), server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  const text = async () => (await server.ssrLoadModule('/main.js')).text;
  expect(await text()).toBe('one two');
  await saveOnce(app, 'lib/words.phr', 'WORD = new', async () => expect(await text()).toBe('new two'));
});

const JSON_APP = {
  'main.js':
    "import generate from './data/a.json';\nimport plain from './plain.json';\nexport const text = generate() + plain.end;",
  'data/a.json': '{ "key": "k", "templates": ["hi"] }',
  'plain.json': '{ "end": "!" }',
};
const JSON_OPTIONS = { include: '**/data/*.json', language: 'gmgen' };

test('an included .json file is a grammar in a build, and others stay JSON', async () => {
  const [{ code }] = await viteBuild(project(JSON_APP), JSON_OPTIONS);
  expect((await importCode(code)).text).toBe('hi!');
});

test('an included .json file is a grammar in the dev server, which sees it change', async () => {
  const app = project(JSON_APP);
  const server = await createServer({
    ...config(app, JSON_OPTIONS),
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const [, url] = /generate from "(.*?)"/.exec((await server.transformRequest('/main.js')).code);
  expect((await server.transformRequest(url)).code).toContain('/@id/__x00__phrasemill:');
  const text = async () => (await server.ssrLoadModule('/main.js')).text;
  expect(await text()).toBe('hi!');
  const changed = '{ "key": "k", "templates": ["bye"] }';
  await saveOnce(app, 'data/a.json', changed, async () => expect(await text()).toBe('bye!'));
});

test("a build's warning is printed with its place", async () => {
  const app = project({
    'main.js': "export { default } from './a.phr';",
    'a.phr': 'main = {WROD}\nWORD = w',
  });
  const printed = [];
  const customLogger = { ...createLogger('silent'), warn: (message) => printed.push(message) };
  await build({
    ...config(app),
    logLevel: 'warn',
    customLogger,
    build: { lib: { entry: 'main.js', formats: ['es'] }, write: false },
  });
  expect(printed.join()).toMatch(/a\.phr:1:8.*Did you mean WORD/s);
});

test('Vitest runs tests that import grammars', () => {
  const app = project({
    ...SHARING_APP,
    'vitest.config.js':
      "import phrasemill from 'phrasemill/vite';\nexport default { plugins: [phrasemill()], test: { globals: true } };",
    'app.test.js': "import { text } from './main.js';\ntest('text', () => expect(text).toBe('one two'));",
  });
  const { status, stdout, stderr } = app.node([
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
  ]);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).numPassedTests).toBe(1);
});
