import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, project, ROOT } from '../support/project.js';

const hasNeovim = spawnSync('nvim', ['--version']).status === 0;

test.runIf(hasNeovim)('Neovim mends a slip, hovers, jumps and renames', () => {
  const app = project({
    'main.phr': '{* @import "./pets.phr" }\r\nmain = 😀 é {ANMIAL}!\r\n',
    'pets.phr': 'ANIMAL = otter\n',
  });
  const script = join(ROOT, 'test/editor/neovim.lua');
  const { stdout, stderr } = spawnSync(
    'nvim',
    ['--headless', '--clean', '-n', '-c', 'lua dofile(vim.env.SCRIPT)', '-c', 'qall!'],
    {
      cwd: app.folder,
      encoding: 'utf8',
      timeout: 50_000,
      env: {
        ...process.env,
        NODE: process.execPath,
        CLI,
        SCRIPT: script,
        XDG_CACHE_HOME: app.folder,
        XDG_STATE_HOME: app.folder,
      },
    },
  );
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual({
    underlined: '{ANMIAL}',
    hover: expect.stringContaining('- otter'),
    definition: 'pets.phr',
  });
  expect([app.read('main.phr'), app.read('pets.phr')]).toEqual([
    '{* @import "./pets.phr" }\r\nmain = 😀 é {BEAST}!\r\n',
    'BEAST = otter\n',
  ]);
});
