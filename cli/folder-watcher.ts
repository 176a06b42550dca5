import { basename } from 'node:path';
import { FSWatcher } from 'chokidar';
import { entryAt } from '../compiler/node/index.js';
import { printNote } from './terminal.js';

/** Editors save in several steps. It is longer than the time for which chokidar drops a file's further events. */
const SETTLE_MILLISECONDS = 80;
const FOLDER_CHECK_MILLISECONDS = 500;

interface Watch {
  isDeep: boolean;
  /** Tells the folder from a later one of the same name. */
  identity: string | undefined;
  watcher: FSWatcher | undefined;
}

function identityOf(folder: string): string | undefined {
  const entry = entryAt(folder);
  return entry?.isDirectory() ? `${entry.ino} ${entry.birthtimeMs}` : undefined;
}

/** Watches folders, not files, so that a file may be deleted and come back. So may a folder. */
export class FolderWatcher {
  readonly #watches = new Map<string, Watch>();
  readonly #changed = new Set<string>();
  #wake: (() => void) | undefined;
  #settling: NodeJS.Timeout | undefined;

  constructor() {
    // A watch ends with its folder, and nothing tells when another takes the name.
    setInterval(() => {
      for (const [folder, { isDeep, identity }] of this.#watches) {
        if (identityOf(folder) === identity) continue;
        // Closing the old watch drops the deletions that it had yet to report.
        if (identity) this.#note(folder);
        void this.#start(folder, isDeep, { ignoreInitial: false });
      }
    }, FOLDER_CHECK_MILLISECONDS);
  }

  async add(folder: string, isDeep: boolean): Promise<void> {
    const known = this.#watches.get(folder);
    if (!known || (isDeep && !known.isDeep)) await this.#start(folder, isDeep, { ignoreInitial: true });
  }

  /** The paths that changed since the last call, once there are some and they have settled. */
  async nextChanges(): Promise<string[]> {
    if (this.#settling || this.#changed.size === 0) {
      await new Promise<void>((wake) => {
        this.#wake = wake;
      });
    }
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  async #start(
    folder: string,
    isDeep: boolean,
    { ignoreInitial }: { ignoreInitial: boolean },
  ): Promise<void> {
    const ignored = (path: string): boolean =>
      path !== folder && /^(?:node_modules|\.git)$/.test(basename(path));
    const earlier = this.#watches.get(folder)?.watcher;
    const identity = identityOf(folder);
    const watcher = identity
      ? new FSWatcher({ ignoreInitial, ignored, ...(isDeep ? {} : { depth: 0 }) })
      : undefined;
    this.#watches.set(folder, { isDeep, identity, watcher });
    await earlier?.close();
    if (!watcher) return;

    watcher.on('error', (error) => printNote(`Cannot watch ${folder}: ${(error as Error).message}`));
    watcher.on('all', (_event, path) => this.#note(path));
    await new Promise<void>((ready) => watcher.add(folder).once('ready', ready));
  }

  #note(path: string): void {
    this.#changed.add(path);
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settling = undefined;
      this.#wake?.();
    }, SETTLE_MILLISECONDS);
  }
}
