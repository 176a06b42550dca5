import { expect, test } from 'vitest';
import { CLI, project } from '../support/project.js';

test.each([
  [[], 'Name a command.'],
  [['biuld'], 'Unknown command biuld. Did you mean build?'],
  [['build'], 'build takes <files, folders or globs>.'],
  [['sample', 'a.phr', 'b.phr'], 'sample takes <file>.'],
  [['sample', 'a.phr', '--sede', '1'], 'sample has no option --sede. Did you mean --seed?'],
  [['sample', 'a.phr', '--watch'], 'sample has no option --watch.'],
  [['sample', 'a.phr', '--seed', '--json'], '--seed needs a value.'],
  [['sample', 'a.phr', '--json=1'], '--json takes no value.'],
  [['sample', 'a.phr', '-n', '-1'], '-n takes a whole number, not -1.'],
  [['sample', 'a.phr', '--set', 'A'], '--set takes KEY=VALUE, not A.'],
  [['build', 'a.phr', '--format', 'umd'], 'must be one of ts, js, mjs, cjs, script, not "umd"'],
  [['check', 'a.txt'], 'Cannot tell the language of a.txt'],
  [['parse', 'a.phr', '-'], 'a.phr is a phrase grammar, and those cannot parse.'],
])('%j is a wrong call', (args, message) => {
  const result = project({ 'a.phr': 'main = a' }).cli(...args);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('help and version go to stdout', () => {
  const app = project();
  expect(app.cli('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('inspect') });
  expect(app.cli('build', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--out-dir DIR'),
  });
  expect(app.cli('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('colour and progress follow the terminal and NO_COLOR', () => {
  const app = project({
    'a.phr': 'main = {_a}',
    'terminal.js': 'process.stderr.isTTY = true;',
  });
  const stderr = (args, env) => app.node([...args, CLI, 'build', 'a.phr'], { env }).stderr;
  const onTerminal = ['--import', './terminal.js'];
  expect(stderr([], {})).not.toContain('\x1b');
  expect(stderr(onTerminal, {})).toContain('\x1b[31merror');
  expect(stderr(onTerminal, { NO_COLOR: '1' })).toContain('1/1 a.phr\r\x1b[Ka.phr:1:8: error');
});
