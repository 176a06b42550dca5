import { type Host, listAmong, memoryHost } from '../../compiler/tools.js';

export const NO_DISK: Host = memoryHost([], { isFolder: true });

/** A host that reads `textOf` before `below`. `filenames` are those that have such a text. */
export function overlay(
  filenames: string[],
  textOf: (filename: string) => string | undefined,
  below: Host = NO_DISK,
): Host {
  return {
    // Each file gets one name, so that names can be compared.
    resolve: (from, path) => below.identify(below.resolve(from, path)),
    respell: (from, path) => below.respell?.(from, path) ?? path,
    identify: (filename) => filename,
    read: (filename) => textOf(filename) ?? below.read(filename),
    list(folder, extension) {
      const above = listAmong(filenames, folder, extension);
      try {
        const listed = below.list(folder, extension).map((name) => below.identify(name));
        return [...new Set([...listed, ...above])].sort();
      } catch (error) {
        if (above.length === 0) throw error;
        return above.sort();
      }
    },
  };
}
