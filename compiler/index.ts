import type { Input } from './analyse.js';
import { analyse } from './analyse.js';
import { findLanguage, LANGUAGES } from './languages/index.js';
import type { Report } from './model/report.js';
import { OptionError } from './option-rules.js';
import type { CompileOptions } from './options.js';
import type { Printed } from './print.js';
import { load, print, report } from './print.js';
import type { Source } from './source/memory-host.js';
import { memoryHost } from './source/memory-host.js';

export { CompileError, type Diagnostic } from './source/diagnostics.js';
export type { CompileOptions, Report, Source };

export interface Result extends Printed {
  /** The absolute paths of the files that were read. */
  dependencies: string[];
}

/** The exports of a grammar that TypeScript has not seen. Most take `(context?, options?)` and give a string. */
export type Module = { readonly default: Export } & Readonly<Record<string, Export>>;

interface Export {
  <Output = string>(...parameters: unknown[]): Output;
  readonly weight?: number;
  readonly combinations?: number;
}

/** Compiles a grammar to a standalone module. It touches no file. */
export async function compile(
  input: string | Source | Source[],
  options: CompileOptions = {},
): Promise<Result> {
  if (options?.declarations) (await import('./node/platform.js')).requireNode('The option declarations');
  return { ...print(await analyse(inMemory(input, options), options), options), dependencies: [] };
}

/** As `compile`, from the disk, with the files that the grammar imports and the translations beside it. */
export async function compileFile(path: string | string[], options: CompileOptions = {}): Promise<Result> {
  const host = (await import('./node/platform.js')).openDisk();
  const units = [path].flat().map((filename) => ({ filename }));
  if (units.some(({ filename }) => typeof filename !== 'string')) {
    throw new OptionError('compileFile takes a path, or an array of paths.');
  }
  return {
    ...print(await analyse({ host, units }, options), options),
    dependencies: [...host.files],
  };
}

/** Compiles and loads a grammar that is known only at run time. */
export async function evaluate(
  input: string | Source | Source[],
  options: CompileOptions = {},
): Promise<Module> {
  return load<Module>(await analyse(inMemory(input, options), options));
}

/** Tells a grammar's exports, their context, and its chances or the state of its translations. */
export async function inspect(
  input: string | Source | Source[],
  options: CompileOptions = {},
): Promise<Report> {
  return report(await analyse(inMemory(input, options), options));
}

function inMemory(input: string | Source | Source[], options: CompileOptions): Input {
  const { extension } = findLanguage('', options?.language) ?? LANGUAGES[0];
  const units =
    typeof input === 'string' ? [{ filename: `grammar${extension}`, source: input }] : [input].flat();
  if (!units.every(isSource)) {
    throw new OptionError(
      'The input must be a string, a { filename, source }, or an array of those objects.',
    );
  }
  return { host: memoryHost(units), units };
}

function isSource(unit: Partial<Source> | undefined): boolean {
  return (
    typeof unit?.filename === 'string' && (typeof unit.source === 'string' || ArrayBuffer.isView(unit.source))
  );
}
