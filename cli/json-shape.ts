import { createRequire } from 'node:module';
import { DiskHost } from '../compiler/node/index.js';
import type { CompileOptions } from '../compiler/tools.js';
import { decodeText, languageOfJson, Reporter } from '../compiler/tools.js';

/** The options for one file of the command line. A `.json` file gets the language that its shape tells, if it tells one. */
export function optionsFor(path: string, options: CompileOptions): CompileOptions {
  if (options.language !== undefined || !/\.json$/i.test(path)) return options;
  const language = languageOfJson(readLeniently(path, options), options.start)?.name;
  return { ...options, language: language as CompileOptions['language'] };
}

/** As much as can be read. Compiling then tells what is wrong with the rest. */
function readLeniently(path: string, { encoding }: CompileOptions): unknown {
  // Loaded only now, since every command would start later for it.
  const { parse } = createRequire(import.meta.url)('jsonc-parser') as typeof import('jsonc-parser');
  try {
    return parse(decodeText(path, new DiskHost().read(path), encoding, new Reporter()) ?? '');
  } catch {
    return undefined;
  }
}
