import { expect, test } from 'vitest';
import { compile, inspect } from '../../compiler/index.js';
import { bundle, bundleStandalone } from '../support/bundle.js';
import { project } from '../support/project.js';
import { file, generate, VOYAGE } from './support.js';

const BUNDLERS = {
  rollup: async (name) =>
    (await bundle(project({ 'g.fountain': VOYAGE, 'main.js': `export { ${name} } from './g.fountain';` })))
      .code,
  async esbuild(name) {
    const { code } = await compile(file(VOYAGE));
    const app = project({ 'g.js': code, 'main.js': `export { ${name} } from './g.js';` });
    return bundleStandalone(app, 'main.js');
  },
};

test.each(Object.entries(BUNDLERS))('%s keeps only the direction that is imported', async (_, keep) => {
  const [generator, parser, ship] = [await keep('default'), await keep('parse'), await keep('Ship')];
  expect(generator).toContain('generate_Log');
  expect(generator).not.toMatch(/parse_|Reader|readTerminal/);
  expect(parser).toContain('parse_Log');
  expect(parser).not.toMatch(/generate_|Writer|writeTerminal|random/);
  expect(ship).toContain('Petrel');
  expect(ship).not.toMatch(/Becalmed|runStacked/);
});

test('only recursive productions use the explicit stack', async () => {
  const { code } = await compile(file(VOYAGE));
  expect(code.match(/\w+(?= = function\*)/g)).toEqual(['generate_Strokes', 'parse_Strokes']);
});

test('the folder of a grammar leaves no trace', async () => {
  const { code } = await compile({ filename: '/some/folder/g.fountain', source: VOYAGE });
  expect(code).toBe((await compile(file(VOYAGE))).code);
});

test("an error's stack maps to its place in the grammar", () => {
  const app = project({
    'g.fountain': 'Goal ::= "a"\n  Inner;\nInner ::= "b"\n  <. n > 0 .>;',
    'main.js': "import generate from './g.fountain'; generate();",
  });
  const { stderr } = app.node(['--enable-source-maps', '--import', 'phrasemill/register', 'main.js']);
  expect(stderr).toMatch(/at .*g\.fountain:4:3\)\n +at .*g\.fountain:2:3\)/);
});

test('the exports tell their variables', async () => {
  const { exports } = await inspect(file('A ::= B<x>; B<n> ::= <. n = m .>;'));
  expect(exports.map(({ name, context }) => `${name}(${context.map((key) => key.name)})`)).toEqual([
    'A(x)',
    'default(x)',
    'B(n,m)',
    'parse(x,n,m)',
  ]);
});

test('the types refuse an unknown variable or start', async () => {
  const { declarations } = await compile(file(VOYAGE), { declarations: true });
  const main = `import log, { parse } from './g.fountain';
    const result = parse(log({ days: 3, sea: 'south' }), {}, { start: 'Ship' });
    export const left: string = result.ok ? result.rest : '';
    // @ts-expect-error
    log({ dayz: 3 });
    // @ts-expect-error
    parse('', {}, { start: 'Shop' });`;
  expect(project({ 'g.d.fountain.ts': declarations, 'main.ts': main }).tsc('main.ts')).toBe('');
});

test('a loop holds the small productions that only it calls, and counts with plain integers', async () => {
  const source = `Goal ::= <. n = 0 .> { Line<n> #10 <. n += 1 .> } <. n = 3 .>;
    Line<k> ::= <. k < 1 .> "first" | <. k > 0 .> "next";`;
  const { code } = await compile(file(source));
  const goal = code.slice(code.indexOf('const generate_Goal'), code.indexOf('export const Goal'));
  expect(goal).toContain("if ($n < 1) {\n      writeTerminal(run, 'first\\n');");
  expect(goal).not.toContain('generate_Line');
  expect(await generate(source)).toBe('first\nnext\nnext\n');
});
