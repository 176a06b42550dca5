import { spawn } from 'node:child_process';
import { expect, onTestFinished, vi } from 'vitest';
import { CLI } from './project.js';

/** Starts a command with `--watch`. `prints` waits for a text, and for the round that printed it to end. */
export function startWatching(app, ...args) {
  const child = spawn(process.execPath, [CLI, ...args, '--watch'], { cwd: app.folder });
  onTestFinished(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  return {
    async prints(text) {
      await vi.waitFor(
        () => expect(output.slice(output.indexOf(text))).toMatch(/Watching for changes/),
        20_000,
      );
      output = '';
    },
  };
}
