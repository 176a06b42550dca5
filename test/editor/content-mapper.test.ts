import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../compiler/tools.js';
import { project, ROOT } from '../support/project.js';

const BASE = 'base lang en English\nversion 1\nmessages app\n\thello Hi ${name}\n\t\t$name\n';

function typed(files, { options, ...compilerOptions } = {}) {
  const app = project({
    ...files,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        noUnusedLocals: true,
        module: 'nodenext',
        lib: ['es2022'],
        ...compilerOptions,
      },
      contentMappers: [{ package: 'phrasemill', options }],
    }),
  });
  const tsc = () => app.node([join(ROOT, 'node_modules/typescript/bin/tsc'), '--runExternalCode']).stdout;
  return {
    ...app,
    errors: () =>
      tsc()
        .split('\n')
        .filter((line) => /^\S/.test(line)),
  };
}

test('the package claims the extension of every language', () => {
  const { typescript } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(typescript.contentMapper.extensions.sort()).toEqual(
    LANGUAGES.map(({ extension }) => extension).sort(),
  );
});

test('tsc types every language with nothing generated, and leaves other formats alone', () => {
  const { errors } = typed({
    'greet.phr': '{* @import "./names.phr" }\nmain = Hi {NAME}',
    'names.phr': 'NAME = {WHO}',
    'a.ztl': '% "a"',
    'a.gmgen': '{ "key": "a", "templates": ["a"] }',
    'a.tracery': '{ "origin": "#who#" }',
    'a.fountain': Buffer.from('A ::= "a";', 'utf16le'),
    'en.lang': BASE,
    'de.lang': 'lang de Deutsch\nversion 1\nmessages app\n\thello Hallo ${name}\n',
    'film.fountain': 'INT. KITCHEN - DAY',
    'en_us.lang': 'tile.stone.name=Stone',
    'main.ts': `import greet, { NAME } from './greet.phr';
      import word from './a.ztl';
      import place from './a.gmgen';
      import story from './a.tracery';
      import { parse } from './a.fountain';
      import { hello } from './en.lang';
      export const texts: string[] = [greet({ WHO: 1 }), NAME(), word(), place(), story({ who: 'a' }), hello({ name: 'Io' })];
      export const isRight: boolean = parse('a').ok;
      greet({ WHOM: 1 });
      hello({});`,
  });
  expect(errors()).toEqual([
    expect.stringMatching(/^main.ts\(9,.*WHOM/),
    expect.stringMatching(/^main.ts\(10,/),
  ]);
});

test("a grammar's mistakes are told at their place", () => {
  const { errors } = typed({
    'a.phr': '\ufeff{* @import "./b.txt" }\r\nmain = 😀 {_gone}\r\n',
    'b.txt': '\nB = {_lost}',
    'en.lang': BASE,
    'de.lang': 'lang de Deutsch\nversion 1\nmessages app\n\thello ${nmae}\n',
    'main.ts': "import a from './a.phr';\na();",
  });
  expect(errors()).toEqual([
    'a.phr(1,15): error phrasemill1: b.txt:2:5: This file has no local rule _lost. [unknown-local]',
    'a.phr(2,11): error phrasemill1: This file has no local rule _gone. [unknown-local]',
    expect.stringMatching(/^de.lang\(4,8\): error phrasemill1: .*nmae/),
    expect.stringMatching(/^en.lang\(1,1\): error phrasemill1: de.lang:4:8: /),
  ]);
});

test('an incremental build follows a change in an imported file', () => {
  const app = typed(
    {
      'a.phr': '{* @import "./b.txt" }\nmain = {B}',
      'b.txt': 'B = {WHO}',
      'main.ts': "import a from './a.phr';\na({ WHO: 1 });",
    },
    { incremental: true },
  );
  const build = () =>
    app.node([join(ROOT, 'node_modules/typescript/bin/tsc'), '--build', '--runExternalCode']).stdout;
  expect(build()).toBe('');
  app.write('b.txt', 'B = {WHAT}');
  expect(build()).toMatch(/^main.ts\(2,5\).*WHO/);
});

test('the compile options are those of the entry in contentMappers', () => {
  const files = { 'a.phr': 'A = a', 'main.ts': "import a from './a.phr';\na();" };
  expect(typed(files, { options: { start: 'A' } }).errors()).toEqual([]);
  expect(typed(files, { options: { strat: 'A' } }).errors()[0]).toContain(
    'Unknown option strat. Did you mean start?',
  );
});
