import { existsSync, type FSWatcher, mkdtempSync, rmSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';

/**
 * Makes a bundler rebuild when a file, such as a translation, appears in a folder. Given the folder itself, Rollup
 * and webpack would watch all below it, and rebuild for ever if their output is there. So they watch a signal file.
 */
export class AddedFileSignal {
  readonly #watchers = new Map<string, FSWatcher>();
  #scratch: string | undefined;

  /** Watches `folders` for files with the extension of `entry`, and returns the signal file's path. */
  add(entry: string, folders: string[]): string {
    this.#scratch ??= mkdtempSync(join(tmpdir(), 'phrasemill-'));
    const signal = join(this.#scratch, 'signal');
    if (!existsSync(signal)) writeFileSync(signal, '');

    const extension = extname(entry).toLowerCase();
    for (const folder of folders) {
      const key = join(folder, `*${extension}`);
      if (this.#watchers.has(key) || !existsSync(folder)) continue;
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        if (event === 'rename' && name?.toLowerCase().endsWith(extension))
          writeFileSync(signal, crypto.randomUUID());
      });
      this.#watchers.set(
        key,
        watcher.on('error', () => this.#watchers.delete(key)),
      );
    }
    return signal;
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    if (this.#scratch) rmSync(this.#scratch, { recursive: true, force: true });
    this.#scratch = undefined;
  }
}
