import { createRequire } from 'node:module';
import { DiskHost } from '../compiler/node/index.js';
import type { CompileOptions } from '../compiler/tools.js';
import { decodeText, Reporter } from '../compiler/tools.js';

/** The options for one file of the command line. A `.json` file gets the language that its shape tells, if it tells one. */
export function optionsFor(path: string, options: CompileOptions): CompileOptions {
  if (options.language !== undefined || !/\.json$/i.test(path)) return options;
  return { ...options, language: languageByShape(readLeniently(path, options), options.start) };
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

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isData(value: unknown): boolean {
  return (
    isObject(value) &&
    typeof value.key === 'string' &&
    ('templates' in value || isObject(value.values) || isObject(value.definitions))
  );
}

function languageByShape(json: unknown, start = 'origin'): CompileOptions['language'] {
  if (Array.isArray(json))
    return json.some((item) => isData(item) || (typeof item === 'string' && /\.(json|gmgen)$/i.test(item)))
      ? 'gmgen'
      : undefined;
  // Either language tells why a file cannot be read.
  if (json === undefined) return 'tracery';
  if (!isObject(json)) return undefined;
  if (isData(json) && !('origin' in json)) return 'gmgen';
  if ('origin' in json || Object.hasOwn(json, start)) return 'tracery';
  // Without a start, it takes symbols alone, and a list or a tag among them. A package.json is seldom that.
  const values = Object.values(json).map((value) => (isObject(value) ? value.deck : value));
  const isSymbol = (value: unknown): boolean =>
    [value].flat().every((item) => item !== undefined && !isObject(item));
  return values.every(isSymbol) &&
    values.some((value) => Array.isArray(value) || /#[^#]+#/.test(String(value)))
    ? 'tracery'
    : undefined;
}
