import { closeSync, openSync, readdirSync, readSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { LIMITS } from '../limits.js';
import type { Host } from './host.js';

const REASONS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
};

/** The compiler's only use of the file system. It notes what it was asked for, found or not, for watchers. */
export class DiskHost implements Host {
  readonly files = new Set<string>();
  readonly folders = new Set<string>();

  resolve(from: string, path: string): string {
    return isAbsolute(path) ? path : join(dirname(from), path);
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
    return withReason(() => readUpTo(filename, LIMITS.sourceBytes + 1));
  }

  list(folder: string): string[] {
    this.folders.add(resolve(folder));
    const entries = withReason(() => readdirSync(folder, { withFileTypes: true }));
    return entries.filter((entry) => !entry.isDirectory()).map((entry) => join(folder, entry.name));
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
