import { readdirSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { FOLDERS, isListed } from '../source/host.js';

/** A folder in which a new file with this extension changes a grammar. */
export interface WatchedFolder {
  folder: string;
  extension: string;
}

/** What to watch, by absolute paths. It is known even when compiling fails, so that mending any file recovers. */
export interface Watched {
  files: string[];
  listings: WatchedFolder[];
}

/** The names that a listing takes, sorted. It throws where the folder cannot be read. */
export function namesListed({ folder, extension }: WatchedFolder): string[] {
  const wantsFolders = extension === FOLDERS;
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => {
      const isFolder =
        (entry.isSymbolicLink() ? entryAt(join(folder, entry.name)) : entry)?.isDirectory() ?? false;
      return isFolder === wantsFolders && isListed(entry.name, wantsFolders ? '' : extension);
    })
    .map(({ name }) => name)
    .sort();
}

/** Whether a change to the file or folder at the absolute path `changed` may change what a grammar compiles to. */
export function isAffected({ files, listings }: Watched, changed: string): boolean {
  const name = (): string => basename(changed) + (entryAt(changed)?.isDirectory() ? FOLDERS : '');
  return (
    files.some((file) => file === changed || dirname(file) === changed) ||
    listings.some(({ folder, extension }) => folder === dirname(changed) && isListed(name(), extension))
  );
}

/** Nothing where there is no such entry, also where a part of the path is a file or may not be read. */
export function entryAt(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
