import type { Input } from './analyse.js';
import { analyse } from './analyse.js';
import { findLanguage, LANGUAGES } from './languages/index.js';
import type { Report } from './model/report.js';
import type { Listing } from './observe/lister.js';
import type { Trace } from './observe/tracer.js';
import { COUNT, OptionError, objectOf, STRING, satisfying } from './option-rules.js';
import type { CompileOptions } from './options.js';
import type { Printed } from './print.js';
import { load, print, report } from './print.js';
import type { CallOptions, Observed } from './run-observed.js';
import type { Source } from './source/memory-host.js';
import { memoryHost } from './source/memory-host.js';

export { CompileError, type Diagnostic } from './source/diagnostics.js';
export type { CompileOptions, Listing, Report, Source, Trace };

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

/** Lists each text of the default export, with the chance that a call gives it. */
export async function enumerate(
  input: string | Source | Source[],
  options: CompileOptions & CallOptions & { limit?: number | undefined } = {},
): Promise<Listing> {
  const { limit, ...others } = options;
  CALL_OPTIONS({ limit }, '');
  const [observed, call] = await observeWith(input, others);
  return observed.enumerate({ ...call, limit });
}

/** Makes one call of the default export, and tells where each part of its text came from. */
export async function trace(
  input: string | Source | Source[],
  options: CompileOptions & CallOptions & { random?: (() => number) | undefined } = {},
): Promise<Trace> {
  const { random, ...others } = options;
  CALL_OPTIONS({ random }, '');
  const [observed, call] = await observeWith(input, others);
  return observed.trace({ ...call, random });
}

const OBJECT = satisfying('an object', (value) => typeof value === 'object');
const CALL_OPTIONS = objectOf({
  context: OBJECT,
  locale: STRING,
  modifiers: OBJECT,
  limit: COUNT,
  random: satisfying('a function', (value) => typeof value === 'function'),
});

async function observeWith(
  input: string | Source | Source[],
  { context, locale, modifiers, ...options }: CompileOptions & CallOptions,
): Promise<[Observed, CallOptions]> {
  const call = { context, locale, modifiers };
  CALL_OPTIONS(call, '');
  const { observe } = await import('./run-observed.js');
  return [observe(await analyse(inMemory(input, options), options)), call];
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
