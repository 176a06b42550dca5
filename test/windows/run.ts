// Runs checks.mjs in Node for Windows: natively there, and elsewhere under Wine.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'phrasemill-wine-'));
const log = join(scratch, 'log');
const env = {
  ...process.env,
  WINEPREFIX: join(scratch, 'wine'),
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  WINEDEBUG: '-all',
  NODE_EXTRA_CA_CERTS: '',
};

/** Under Wine, Node can write only to a file. */
function run(command, ...args) {
  const output = openSync(log, 'a');
  const { status, error } = spawnSync(command, args, {
    env,
    stdio: ['ignore', output, output],
    timeout: 600_000,
  });
  closeSync(output);
  if (error || status !== 0) throw new Error(`${command} failed: ${error?.message ?? `status ${status}`}`);
}

/** `$WINDOWS_NODE`, or else conda-forge's build. */
function windowsNode() {
  if (process.env.WINDOWS_NODE) return process.env.WINDOWS_NODE;
  if (spawnSync('micromamba', ['--version']).error)
    throw new Error('Install micromamba, or set WINDOWS_NODE to the path of a node.exe from nodejs.org.');
  const folder = join(scratch, 'node');
  const from = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64'];
  run('micromamba', 'create', '--yes', '--quiet', '--no-deps', '--prefix', folder, ...from, 'nodejs=20.20');
  return join(folder, 'node.exe');
}

const isWindows = process.platform === 'win32';
try {
  if (isWindows) run(process.execPath, 'test/windows/checks.mjs');
  else {
    run('wineboot', '-i');
    run('winecfg', '-v', 'win10');
    run('wine', windowsNode(), 'test/windows/checks.mjs');
  }
} finally {
  process.stdout.write(readFileSync(log));
  if (!isWindows) spawnSync('wineserver', ['-k'], { env });
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
