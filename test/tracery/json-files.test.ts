import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileFile } from '../../compiler/index.js';
import { project } from '../support/project.js';

const FILES = {
  'bot.json': Buffer.from(
    '\ufeff// mine\r\n{ "origin": "#key.a#", "key": "owl", "templates": [], }',
    'utf16le',
  ),
  'words.json': '{ "pet": ["cat"] }',
  'story.json': '{ "key": "story", "templates": ["{a|a} tale"] }',
};

test('a .json file that is named outright is read by its shape', () => {
  const app = project({ ...FILES, 'broken.json': '{ "origin": [ }' });
  expect(app.cli('sample', 'bot.json', '-n', '1').stdout).toBe('an owl\n');
  expect(app.cli('sample', 'words.json', '-n', '1', '--start', 'pet').stdout).toBe('cat\n');
  expect(app.cli('build', ...Object.keys(FILES)).stdout).toContain('Compiled 3 grammars.');
  expect(app.read('story.ts')).toContain(' tale');
  expect(app.cli('check', 'broken.json').stderr).toContain('broken.json:1:15: error');
  expect(app.cli('sample', 'gone.json').stderr).toContain('does not exist');
});

test('no other .json file is touched', async () => {
  const app = project({ ...FILES, 'a.tracery': '{ "origin": "a" }' });
  expect(app.cli('build', '.', '*.json').stdout).toContain('Compiled 1 grammar.');
  expect(app.cli('build', 'package.json').stderr).toContain('Cannot tell the language of package.json');
  expect(readdirSync(app.folder).filter((name) => name.endsWith('.ts'))).toEqual(['a.ts']);
  await expect(compileFile(app.path('bot.json'))).rejects.toThrow('Cannot tell the language');
});
