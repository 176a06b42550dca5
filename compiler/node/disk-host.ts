import { closeSync, existsSync, openSync, readSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { LIMITS } from '../limits.js';
import type { Host } from '../source/host.js';
import { realSpelling } from './real-spelling.js';
import { namesListed, type WatchedFolder } from './watched.js';

const REASONS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
};

/** The compiler's only use of the file system. It notes what it was asked for, found or not, for watchers. */
export class DiskHost implements Host {
  readonly files = new Set<string>();
  readonly listings: WatchedFolder[] = [];

  /** `whyForbidden` gives the reason why a tool's settings keep a file from being read, if they do. */
  constructor(private readonly whyForbidden?: (filename: string) => string | undefined) {}

  /** Node and bundlers follow a link before they load a file, so a path starts from the real file here too. */
  resolve(from: string, path: string): string {
    if (isAbsolute(path)) return path;
    const written = join(dirname(from), path);
    const real = join(dirname(this.identify(from)), path);
    return existsSync(real) && this.identify(real) !== this.identify(written) ? real : written;
  }

  respell(from: string, path: string): string {
    return realSpelling(dirname(this.identify(from)), path);
  }

  identify(filename: string): string {
    try {
      return realpathSync.native(filename);
    } catch {
      return resolve(filename);
    }
  }

  read(filename: string): Uint8Array {
    this.files.add(resolve(filename));
    const reason = this.whyForbidden?.(resolve(filename)) ?? this.whyForbidden?.(this.identify(filename));
    if (reason) throw new Error(reason);
    return withReason(() => readUpTo(filename, LIMITS.sourceBytes + 1));
  }

  list(folder: string, extension: string): string[] {
    this.listings.push({ folder: resolve(folder), extension });
    return withReason(() => namesListed({ folder, extension })).map((name) => join(folder, name));
  }
}

function withReason<Result>(access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(REASONS[code] ?? message);
  }
}

/** Stops early, so that a huge or endless file is refused without being held. */
function readUpTo(filename: string, most: number): Uint8Array {
  const descriptor = openSync(filename, 'r');
  try {
    const chunks: Uint8Array[] = [];
    for (let length = 0; length < most; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      length += count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}
