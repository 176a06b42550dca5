import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { SHARING_APP } from './sharing-app.js';

const run = (app) => app.node(['--enable-source-maps', '--import', 'phrasemill/register', 'app.js']);

test('Node imports grammars', () => {
  const app = project({ ...SHARING_APP, 'app.js': "import { text } from './main.js';\nconsole.log(text);" });
  expect(run(app)).toMatchObject({ status: 0, stdout: 'one two\n', stderr: '' });
});

test('errors and warnings have their place', () => {
  const app = project({ 'app.js': "import './a.phr';", 'a.phr': 'main = {WROD}\nWORD = w' });
  expect(run(app)).toMatchObject({ status: 0, stderr: expect.stringContaining('a.phr:1:8: warning') });
  app.write('a.phr', 'main = a\nB = {_b}');
  expect(run(app)).toMatchObject({ status: 1, stderr: expect.stringContaining('a.phr:2:5: error') });
});

test.each([
  ['a.ztl', '% word\n\nword = "a" - "a"'],
  ['a.fountain', 'Goal ::= "a"\n  <. n = 1 .>\n  <. n = 2 .>;'],
  ['a.gmgen', '{\n\n  "key": "k", "templates": ["%k%%k%"] }'],
  ['a.lang', 'base lang en_US English\nversion 1\nmessages app\n\tm ${n}\n\t\t$n int'],
])("a GenerateError's stack points into %s", (filename, source) => {
  const call = filename === 'a.lang' ? "generate('app.m', {})" : 'generate({}, { maxSteps: 1000 })';
  const app = project({ [filename]: source, 'app.js': `import generate from './${filename}';\n${call};` });
  const [, line] = new RegExp(`^    at .*${filename}:(\\d+):`, 'm').exec(run(app).stderr);
  expect(line).toBe(filename === 'a.lang' ? '5' : '3');
});

test('a linked base file has the translations beside the real file, as on the command line', () => {
  const app = project({
    'real/en.lang': 'base lang en English\nversion 1\nmessages app\n\thi Hello',
    'real/de.lang': 'lang de Deutsch\nversion 1\nmessages app\n\thi Hallo',
    'app.js': "import { hi } from './en.lang';\nconsole.log(hi({}, { locale: 'de' }));",
  });
  symlinkSync(app.path('real/en.lang'), app.path('en.lang'));
  expect(run(app).stdout).toBe('Hallo\n');
  expect(app.cli('sample', 'en.lang', '--start', 'hi', '--locale', 'de').stdout).toBe('Hallo\n');
});
