import { rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { startWatching } from '../support/running-cli.js';

test('--watch follows imports and new files, and survives errors and deletions', async () => {
  const app = project({ 'src/a.phr': '{* @import "../lib/b.phr" }\nmain = {B}', 'lib/b.phr': 'B = first' });
  const { prints } = startWatching(app, 'build', 'src', '--out-dir', 'out');
  await prints('Compiled 1 grammar.');

  app.write('lib/b.phr', 'B = | broken');
  await prints('b.phr:1:5: error');
  expect(app.read('out/a.ts')).toContain('first');

  rmSync(app.path('lib'), { recursive: true });
  await prints('it does not exist');

  app.write('lib/b.phr', 'B = second');
  await prints('Compiled 1 grammar.');
  expect(app.read('out/a.ts')).toContain('second');

  rmSync(app.path('src/a.phr'));
  app.write('src/deep/c.phr', 'main = third');
  await prints('c.ts');
  expect(app.read('out/deep/c.ts')).toContain('third');
});

test('types --watch survives its one file being deleted', async () => {
  const app = project({ 'a.phr': 'main = {FIRST}' });
  const { prints } = startWatching(app, 'types', 'a.phr');
  await prints('Compiled 1 grammar.');
  rmSync(app.path('a.phr'));
  await prints('it does not exist');
  app.write('a.phr', 'main = {SECOND}');
  await prints('Compiled 1 grammar.');
  expect(app.read('a.d.phr.ts')).toContain('SECOND');
});

test('--watch survives a parent folder that becomes a file', async () => {
  const app = project({
    'a.phr': '{* @import "./lib/deep/b.phr" }\nmain = {B}',
    'lib/deep/b.phr': 'B = first',
  });
  const { prints } = startWatching(app, 'build', 'a.phr');
  await prints('Compiled 1 grammar.');
  rmSync(app.path('lib'), { recursive: true });
  app.write('lib', 'a file');
  await prints('not a folder');
  await pause(700);
  rmSync(app.path('lib'));
  app.write('lib/deep/b.phr', 'B = second');
  await prints('Compiled 1 grammar.');
  expect(app.read('a.ts')).toContain('second');
});
