/** Where a grammar's files come from: the disk, or the sources given to `compile`. */
export interface Host {
  /** The filename that `path` means when it is written in the file `from`. */
  resolve(from: string, path: string): string;
  /** The same string for every spelling of one file's name. */
  identify(filename: string): string;
  /** Throws an error whose message says why the file cannot be read. */
  read(filename: string): string | Uint8Array;
  /** The filenames in a folder that `isListed` takes, sorted. Throws as `read` does. */
  list(folder: string, extension: string): string[];
}

/** Editors and file managers leave hidden files about, which are no part of a grammar. */
export function isListed(basename: string, extension: string): boolean {
  return !basename.startsWith('.') && basename.toLowerCase().endsWith(extension);
}
