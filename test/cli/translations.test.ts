import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { startWatching } from '../support/running-cli.js';

const translation = (id, text, version = 2) =>
  `lang ${id} Name\nversion ${version}\nmessages app\n\thi ${text}`;
const FILES = {
  'locales/en.lang':
    'base lang en English\nversion 2\nmessages app\n\thi Hi ${who} x${n}\n\t\t$who\n\t\t$n int\n\t\t~2\n\tbye Bye',
  'locales/de.lang': translation('de', 'Hallo ${who} x${n}'),
  'locales/fr.lang': translation('fr', 'Salut', 1),
};

test('build and check take translations as a part of their base', () => {
  const app = project(FILES);
  expect(app.cli('build', 'locales', '--out-dir', 'out').status).toBe(0);
  expect(readdirSync(app.path('out'))).toEqual(['en.ts']);
  expect(app.cli('check', ...Object.keys(FILES)).stdout).toBe('Checked 1 grammar: 0 errors, 1 warning.\n');
  expect(app.cli('check', 'locales/de.lang')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('base file'),
  });
});

test('sample gives a message typed arguments and a locale', () => {
  const app = project(FILES);
  const sample = (...args) => app.cli('sample', 'locales/en.lang', ...args);
  expect(sample('--start', 'hi', '--set', 'who=7', '--set', 'n=3', '--locale', 'de').stdout).toBe(
    'Hallo 7 x3\n',
  );
  expect(sample('--start', 'hi', '--set', 'n=three')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('takes JSON'),
  });
  expect(sample()).toMatchObject({ status: 2, stderr: expect.stringContaining('--start, such as hi, bye') });
});

test('inspect lists what is missing and outdated', () => {
  const { stdout } = project(FILES).cli('inspect', 'locales/en.lang');
  expect(stdout).toContain('hi       { who: string, n: number }');
  expect(stdout).toContain('fr Name: 1 missing, 1 outdated\n  missing   app.bye\n  outdated  app.hi\n');
});

test('--watch sees a translation added and edited', async () => {
  const app = project(FILES);
  const { prints } = startWatching(app, 'build', 'locales/en.lang');
  await prints('Compiled 1 grammar.');
  for (const text of ['Hej', 'Hejsan']) {
    app.write('locales/sv.lang', translation('sv', text));
    await prints('Compiled 1 grammar.');
    expect(app.read('locales/en.ts')).toContain(`'${text}'`);
  }
});
