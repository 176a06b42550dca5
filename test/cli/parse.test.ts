import { expect, test } from 'vitest';
import { CLI, project } from '../support/project.js';

const FILES = { 'a.fountain': 'Goal ::= <. i = 0 .> { "é" <. i += 1 .> } <. i = n .>;' };

test('parse reads a file or stdin, and tells what remains', () => {
  const app = project({ ...FILES, 'text.txt': '\ufefféé\r\n', 'old.txt': Buffer.from('é', 'latin1') });
  const stdin = (input, ...args) => app.node([CLI, 'parse', 'a.fountain', '-', ...args], { input });
  expect(app.cli('parse', 'a.fountain', 'text.txt')).toMatchObject({
    status: 0,
    stdout: 'Remaining: "\\r\\n"\n',
  });
  expect(stdin('ééé', '--set', 'n=3')).toMatchObject({ status: 0, stdout: 'Success\n' });
  expect(stdin('éé', '--set', 'n=3')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Failure'),
  });
  expect(app.cli('parse', 'a.fountain', 'old.txt').stderr).toContain(
    'old.txt:1:1: error: The bytes here are not UTF-8',
  );
  expect(app.cli('parse', 'a.fountain', 'gone.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not exist'),
  });
});

test('sample gives Fountain integers, and reports a failure at its place', () => {
  const app = project(FILES);
  expect(app.cli('sample', 'a.fountain', '--set', 'n=2').stdout).toBe('éé\n');
  expect(app.cli('sample', 'a.fountain', '--set', 'i=1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: a\.fountain:1:10: Failure[^\n]*\n$/),
  });
});
