import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { CLI, project } from './project.js';

/** Starts a command with `--watch`. `prints` waits for a text, and for the round that printed it to end. */
export function startWatching(app, ...args) {
  // One file for both streams keeps them in order.
  const logs = project();
  const log = openSync(logs.path('log'), 'a');
  const child = spawn(process.execPath, [CLI, ...args, '--watch'], {
    cwd: app.folder,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  onTestFinished(() => child.kill());
  let seen = 0;
  return {
    prints: (text) =>
      vi.waitFor(() => {
        const output = logs.read('log').slice(seen);
        expect(output).toContain(text);
        expect(output).toMatch(/Watching for changes…\n$/);
        seen += output.length;
      }, 20_000),
  };
}
