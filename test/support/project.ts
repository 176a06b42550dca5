import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli/main.js');

/** A scratch folder, with a space in its path and the built package linked into it, for the running test. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'phrasemill test ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  const node = (args, options = {}) =>
    spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 50_000,
      env: { ...process.env, NO_COLOR: '1' },
      ...options,
    });

  write('package.json', '{ "type": "module" }');
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/phrasemill'), 'junction');
  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    folder,
    path,
    write,
    node,
    read: (name) => readFileSync(path(name), 'utf8'),
    cli: (...args) => node([CLI, ...args]),
    /** What the strictest `tsc` prints about these files: nothing, if they are right. */
    tsc: (...args) =>
      node([
        join(ROOT, 'node_modules/typescript/bin/tsc'),
        ...[
          '--noEmit',
          '--strict',
          '--noUncheckedIndexedAccess',
          '--noUnusedLocals',
          '--exactOptionalPropertyTypes',
        ],
        ...[
          '--allowArbitraryExtensions',
          '--target',
          'es2022',
          '--lib',
          'es2022,dom',
          '--module',
          'nodenext',
        ],
        ...args,
      ]).stdout,
  };
}
