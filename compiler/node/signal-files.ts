import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ChangePoller } from './change-poller.js';
import type { Watched } from './watched.js';
import { entryAt } from './watched.js';

const PREFIX = 'phrasemill-watch-';

/**
 * Makes a bundler rebuild a grammar after a change that its watcher missed. Given a folder itself, Rollup and webpack
 * would watch all below it, and rebuild for ever if their output is there. So they watch a signal file.
 */
export class SignalFiles {
  readonly #signals = new Map<string, string>();
  readonly #poller = new ChangePoller((grammar) => this.#raise(grammar));
  #scratch: string | undefined;

  /** Gives the path of the grammar's signal file. */
  track(grammar: string, watched: Watched): string {
    this.#poller.track(grammar, watched);
    let signal = this.#signals.get(grammar);
    if (signal === undefined) {
      signal = join(this.#folder(), String(this.#signals.size));
      this.#signals.set(grammar, signal);
      writeFileSync(signal, '');
      // webpack takes a file that is newer than its build for a change.
      utimesSync(signal, 1, 1);
    }
    return signal;
  }

  readonly close = (): void => {
    this.#poller.close();
    this.#signals.clear();
    if (this.#scratch) rmSync(this.#scratch, { recursive: true, force: true });
    this.#scratch = undefined;
    process.off('exit', this.close);
  };

  #raise(grammar: string): void {
    // Whatever cleans the temporary folder may have taken it.
    if (entryAt(this.#folder())) writeFileSync(this.#signals.get(grammar) as string, crypto.randomUUID());
  }

  #folder(): string {
    if (!this.#scratch) {
      removeOrphans();
      this.#scratch = mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`));
      process.once('exit', this.close);
    }
    return this.#scratch;
  }
}

/** A watcher that is killed cannot remove its folder, so the next one does. */
function removeOrphans(): void {
  for (const name of readdirSync(tmpdir())) {
    const owner = new RegExp(`^${PREFIX}(\\d+)-\\w{6}$`).exec(name)?.[1];
    if (!owner || isRunning(Number(owner))) continue;
    const folder = join(tmpdir(), name);
    if (entryAt(folder)?.uid === (process.getuid?.() ?? 0)) rmSync(folder, { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
