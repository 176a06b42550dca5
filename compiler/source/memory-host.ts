import { type Host, listAmong } from './host.js';

export interface Source {
  filename: string;
  source: string | Uint8Array;
}

/** Lets sources import one another by name, and reaches nothing else. As a folder, it also lets a grammar find its translations. */
export function memoryHost(sources: readonly Source[], { isFolder = false } = {}): Host {
  const contents = new Map(sources.map(({ filename, source }) => [simplify(filename), source]));
  return {
    resolve: (from, path) => simplify(/^[/\\]/.test(path) ? path : `${from}/../${path}`),
    identify: simplify,
    read(filename) {
      const content = contents.get(simplify(filename));
      if (content !== undefined) return content;
      throw new Error(
        isFolder
          ? 'it does not exist'
          : 'it is not among the given sources (compileFile reads from the disk)',
      );
    },
    list: (folder, extension) => listAmong(isFolder ? contents.keys() : [], folder, extension),
  };
}

function simplify(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}
