import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const FILES = {
  'a.phr': 'main = "{B} {WHO}" 3 | "two\nlines"\nB = b | a',
  'a.ztl': 'no = "x" - "x"\n% no | "y" 3 - "z"',
};

test('list prints one text a line, and closes on stderr', () => {
  const app = project(FILES);
  expect(app.cli('list', 'a.phr', '--set', 'WHO=Io')).toMatchObject({
    status: 0,
    stdout: 'a Io\nb Io\n"two\\nlines"\n',
    stderr: '3 texts; the longest has 9 characters.\n',
  });
  expect(app.cli('list', 'a.phr', '--limit', '1').stderr).toContain('62.50% left unlisted');
  expect(app.cli('list', 'a.phr', '--limit', '0').status).toBe(2);
  const { stdout, stderr } = app.cli('list', 'a.ztl', '--json');
  expect(JSON.parse(stdout)).toEqual({ texts: [{ text: 'y', chance: 0.75 }], failed: 0.25, unlisted: 0 });
  expect(stderr).toContain('fails with a chance of 25.00%');
});

test('sample --trace has the texts that sample has', () => {
  const app = project(FILES);
  for (const flags of [
    ['-n', '5'],
    ['-n', '3', '--unique'],
  ]) {
    const sample = (...more) =>
      JSON.parse(app.cli('sample', 'a.phr', '--seed', '1', '--json', ...flags, ...more).stdout);
    expect(sample('--trace').map(({ text }) => text)).toEqual(sample());
  }
});

test('inspect says where its figures are only a guide', () => {
  const app = project(FILES);
  expect(app.cli('inspect', 'a.ztl').stdout).toMatch(/\(a guide\).*phrasemill list a\.ztl --chances/s);
  expect(app.cli('inspect', 'a.phr').stdout).not.toContain('guide');
});
