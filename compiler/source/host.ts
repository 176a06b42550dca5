/** Where a grammar's files come from: the disk, or the sources given to `compile`. */
export interface Host {
  /** The filename that `path` means when it is written in the file `from`. */
  resolve(from: string, path: string): string;
  /** `path` as it has to be written for every system to find it: in the real letter case, and with `/`. */
  respell?(from: string, path: string): string;
  /** The same string for every spelling of one file's name. */
  identify(filename: string): string;
  /** Throws an error whose message says why the file cannot be read. */
  read(filename: string): string | Uint8Array;
  /** The filenames in a folder that `isListed` takes, sorted. Throws as `read` does. */
  list(folder: string, extension: string): string[];
}

/** The extension that asks for the folders in a folder: to `isListed`, a folder's name ends in it. */
export const FOLDERS = '/';

/** Editors and file managers leave hidden files about, which are no part of a grammar. */
export function isListed(basename: string, extension: string): boolean {
  return !basename.startsWith('.') && basename.toLowerCase().endsWith(extension);
}

/** What `Host.list` gives, where these are all the files. */
export function listAmong(filenames: Iterable<string>, folder: string, extension: string): string[] {
  const inside = folder.replace(/\\/g, '/').replace(/\/?$/, '/');
  const found = new Set<string>();
  for (const filename of filenames) {
    const path = filename.replace(/\\/g, '/');
    const prefix = folder === '' && path[0] !== '/' ? '' : inside;
    const [name = ''] = (path.startsWith(prefix) && /^[^/]+\/?/.exec(path.slice(prefix.length))) || [];
    if (name && isListed(name, extension) && name.endsWith('/') === (extension === FOLDERS))
      found.add(filename.slice(0, prefix.length + name.replace('/', '').length));
  }
  return [...found].sort();
}
