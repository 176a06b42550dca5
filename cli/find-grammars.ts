import { join, normalize, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { DiskHost, entryAt, realSpelling } from '../compiler/node/index.js';
import type { CompileOptions } from '../compiler/tools.js';
import { findLanguage, isCompanion } from '../compiler/tools.js';
import { optionsFor } from './json-shape.js';

const SEARCH = { ignore: ['**/node_modules/**'], expandDirectories: false };

export interface Operand {
  /** The folder below which its files keep their structure in the output. */
  root: string;
  /** Whether files may come and go anywhere below the root. */
  isSearch: boolean;
  find(): string[];
}

/** What a file, folder or glob on the command line stands for. */
export function readOperand(written: string, { language }: CompileOptions): Operand {
  // Watchers tell of a file by its real name.
  const operand = sep === '/' && !entryAt(written) ? written : realSpelling('.', written);
  const entry = entryAt(operand);
  if (entry?.isDirectory()) {
    const isWanted = (path: string): boolean => {
      const found = findLanguage(path);
      return found !== undefined && found.name === (language ?? found.name);
    };
    return search(operand, '**/*', isWanted);
  }
  const parts = operand.split(sep === '/' ? '/' : /[\\/]/);
  // A folder that exists is no pattern, though it be called `Program Files (x86)`.
  const firstDynamic = parts.findIndex(
    (part, i) => part !== '' && isDynamicPattern(part) && !entryAt(parts.slice(0, i + 1).join('/')),
  );
  if (firstDynamic < 0)
    return { root: resolve(operand, '..'), isSearch: false, find: () => [normalize(operand)] };
  const folder = normalize([...parts.slice(0, firstDynamic), '.'].join('/'));
  return search(
    folder,
    parts.slice(firstDynamic).join('/'),
    (path) => findLanguage(path, language) !== undefined,
  );
}

function search(folder: string, pattern: string, isWanted: (path: string) => boolean): Operand {
  const find = (): string[] =>
    globSync(pattern, { ...SEARCH, cwd: folder })
      .filter(isWanted)
      .sort();
  return { root: resolve(folder), isSearch: true, find: () => find().map((path) => join(folder, path)) };
}

/** The grammars to compile, each once. Translations are left out, since each is compiled with its base. */
export function findGrammars(operands: readonly Operand[], options: CompileOptions): string[] {
  const found = new Map(operands.flatMap(({ find }) => find()).map((path) => [resolve(path), path]));
  const entries = [...found.values()].filter(
    (path) => !isCompanion(new DiskHost(), path, optionsFor(path, options)),
  );
  // Compiling a lone translation gives the error that explains it.
  return entries.length > 0 ? entries : [...found.values()];
}

export function nothingFound(operands: readonly string[]): string {
  return `Found no grammars in ${operands.join(', ')}.`;
}
