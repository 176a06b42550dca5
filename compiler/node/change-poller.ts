import type { Watched, WatchedFolder } from './watched.js';
import { entryAt, namesListed } from './watched.js';

const POLL_MILLISECONDS = 200;

interface Tracked {
  watched: Watched;
  /** The state of its files that the tool knows of, and the one that the last poll found. */
  known: string;
  found: string;
}

/**
 * Finds the changes that a tool's own watcher misses: a file that is added to a folder, and anything in a folder that
 * is made later or made again. It tells only of a change that has stood for a whole poll with no `track`.
 */
export class ChangePoller {
  readonly #tracked = new Map<string, Tracked>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onMissed: (grammar: string) => void) {}

  /** Says that the tool knows this grammar's files as they are now. */
  track(grammar: string, watched: Watched): void {
    const state = stateOf(watched);
    this.#tracked.set(grammar, { watched, known: state, found: state });
    this.#timer ??= setInterval(() => this.#poll(), POLL_MILLISECONDS).unref();
  }

  close(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#tracked.clear();
  }

  #poll(): void {
    for (const [grammar, tracked] of this.#tracked) {
      const state = stateOf(tracked.watched);
      if (state === tracked.found && state !== tracked.known) {
        tracked.known = state;
        this.onMissed(grammar);
      }
      tracked.found = state;
    }
  }
}

function stateOf({ files, listings }: Watched): string {
  const stamps = files.map(entryAt).map((entry) => entry && [entry.ino, entry.mtimeMs, entry.size]);
  return JSON.stringify([stamps, listings.map(namesIn)]);
}

function namesIn(listing: WatchedFolder): string[] | undefined {
  try {
    return namesListed(listing);
  } catch {
    return undefined;
  }
}
