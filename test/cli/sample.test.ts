import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { samples } from '../support/grammar.js';
import { CLI, project } from '../support/project.js';

const SOURCE = 'main = {D}{D}{D}\nD = a | b | c\nHI = hi {WHO}';

test.each(['007', '-5', 'level 3'])('--seed %s gives what `seeded` gives', async (seed) => {
  const { stdout } = project({ 'a.phr': SOURCE }).cli('sample', 'a.phr', '-n', '4', '--seed', seed);
  expect(stdout).toBe(`${samples((await evaluate(SOURCE)).default, 4, {}, seed).join('\n')}\n`);
});

test('--start and --set', () => {
  const app = project({ 'a.phr': SOURCE, 'lib.phr': 'A = a' });
  expect(app.cli('sample', 'a.phr', '--start', 'HI', '--set', 'WHO=007=x').stdout).toBe('hi 007=x\n');
  expect(app.cli('sample', 'a.phr', '--start', 'HI', '--set', 'who=x').stderr).toContain(
    'no key who. Did you mean WHO?',
  );
  expect(app.cli('sample', 'lib.phr')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--start, such as A'),
  });
});

test('--unique and --json', () => {
  const app = project({ 'a.phr': SOURCE });
  const json = (...args) => JSON.parse(app.cli('sample', 'a.phr', '--seed', '1', '--json', ...args).stdout);
  expect(new Set(json('-n', '27', '--unique')).size).toBe(27);
  expect(json('-n', '0')).toEqual([]);
  expect(app.cli('sample', 'a.phr', '-n', '28', '--unique')).toMatchObject({ status: 1, stdout: '' });
});

test('output streams, and ends quietly when the reader leaves', async () => {
  const child = spawn(process.execPath, [
    CLI,
    'sample',
    project({ 'a.phr': SOURCE }).path('a.phr'),
    '-n',
    '1000000000000',
  ]);
  const ended = Promise.all([text(child.stderr), once(child, 'exit')]);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual(['', [0, null]]);
});
