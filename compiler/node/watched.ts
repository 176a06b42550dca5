import { type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isListed } from '../source/host.js';

/** A folder in which a new file with this extension changes a grammar. */
export interface Listing {
  folder: string;
  extension: string;
}

/** What to watch, by absolute paths. It is known even when compiling fails, so that mending any file recovers. */
export interface Watched {
  files: string[];
  listings: Listing[];
}

/** Whether a change to the file at the absolute path `changed` may change what a grammar compiles to. */
export function isAffected({ files, listings }: Watched, changed: string): boolean {
  return (
    files.includes(changed) ||
    listings.some(
      ({ folder, extension }) => folder === dirname(changed) && isListed(basename(changed), extension),
    )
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
