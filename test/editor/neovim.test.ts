import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, project, ROOT } from '../support/project.js';

const hasNeovim = spawnSync('nvim', ['--version']).status === 0;

test.runIf(hasNeovim)(
  'Neovim, set up as the manual says, mends a slip, hovers, renames, jumps and shows chances',
  () => {
    const app = project({
      'main.phr': '{* @import "./pets.phr" }\r\nmain = 😀 é {ANMIAL}!\r\n',
      'pets.phr': 'ANIMAL = "otter" 3 | "otter"\n',
      'init.lua': /```lua\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'))[1],
    });
    mkdirSync(app.path('node_modules/.bin'));
    symlinkSync(CLI, app.path('node_modules/.bin/phrasemill'));
    const script = join(ROOT, 'test/editor/neovim.lua');
    const { stdout, stderr } = spawnSync(
      'nvim',
      ['--headless', '--clean', '-n', '-u', 'init.lua', '-c', 'lua dofile(vim.env.SCRIPT)', '-c', 'qall!'],
      {
        cwd: app.folder,
        encoding: 'utf8',
        timeout: 50_000,
        env: {
          ...process.env,
          npm_config_update_notifier: 'false',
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
      filetype: 'phrase',
      completer: 'v:lua.vim.lsp.omnifunc',
      hints: ['75%', '25%'],
    });
    expect([app.read('main.phr'), app.read('pets.phr')]).toEqual([
      '{* @import "./pets.phr" }\r\nmain = 😀 é {BEAST}!\r\n',
      'BEAST = "otter" 3 | "otter"\n',
    ]);
  },
);
