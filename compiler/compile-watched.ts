// What the plugins, the loaders and the command line use of the compiler, beyond its public functions.
import { dirname, extname, resolve } from 'node:path';
import type { HelperSpecifier } from './emit/helpers.js';
import { DiskHost } from './files/disk-host.js';
import type { CompileOptions } from './options.js';
import { analyse, type Printed, print } from './pipeline.js';
import { CompileError } from './source/diagnostics.js';

/** What to watch. It is known even when compiling fails, so that mending any file recovers. */
export interface Watched {
  files: string[];
  /** A file with the entry's extension that is added to one of these changes the result. */
  folders: string[];
}

/** Whether a change to the file at the absolute path `changed` may change what `grammar` compiles to. */
export function isAffected(grammar: string, { files, folders }: Watched, changed: string): boolean {
  const isSameKind = extname(changed).toLowerCase() === extname(grammar).toLowerCase();
  return files.includes(changed) || (isSameKind && folders.includes(dirname(changed)));
}

export type Outcome = Watched &
  ({ printed: Printed; error?: undefined } | { printed?: undefined; error: CompileError });

/** `compileFile` for tools: it returns a `CompileError` with what to watch, and can import shared helpers. */
export async function compileWatched(
  path: string,
  options: CompileOptions,
  helperSpecifier?: HelperSpecifier,
): Promise<Outcome> {
  const host = new DiskHost();
  const watched = (): Watched => ({
    files: [...new Set([resolve(path), ...host.files])],
    folders: [...host.folders],
  });
  try {
    const analysis = await analyse({ host, units: [{ filename: path }] }, options);
    return { printed: await print(analysis, options, helperSpecifier), ...watched() };
  } catch (error) {
    if (error instanceof CompileError) return { error, ...watched() };
    throw error;
  }
}
