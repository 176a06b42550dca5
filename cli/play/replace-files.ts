import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export interface Replacement {
  path: string;
  bytes: Uint8Array;
  /** Missing for a new file. */
  earlier: Uint8Array | undefined;
}

/** Writes all of the files, each whole and with the permissions that it had, or else leaves the disk as it was. */
export function replaceFiles(files: readonly Replacement[]): void {
  const undoings: (() => void)[] = [];
  try {
    const drafts = files.map(({ path, bytes, earlier }) => {
      const madeFolder = mkdirSync(dirname(path), { recursive: true });
      if (madeFolder) undoings.push(() => rmSync(madeFolder, { recursive: true }));
      const draft = join(dirname(path), `.${randomUUID().slice(0, 8)}.tmp`);
      undoings.push(() => rmSync(draft, { force: true }));
      // Renaming would replace a read-only file too.
      if (earlier) accessSync(path, constants.W_OK);
      writeFileSync(draft, bytes, { flag: 'wx', flush: true });
      if (earlier) chmodSync(draft, statSync(path).mode);
      return draft;
    });
    files.forEach(({ path, earlier }, index) => {
      renameSync(drafts[index] as string, path);
      undoings.push(() => (earlier ? writeFileSync(path, earlier) : rmSync(path)));
    });
  } catch (error) {
    for (const undo of undoings.reverse()) undo();
    throw error;
  }
}
