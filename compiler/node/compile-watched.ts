// What the plugins, the loaders and the command line use of the compiler, beyond its public functions.

import { resolve } from 'node:path';
import type { HelperSpecifier } from '../emit/helpers.js';
import type { CompileOptions } from '../options.js';
import type { Printed } from '../pipeline.js';
import { analyse, print } from '../pipeline.js';
import { CompileError } from '../source/diagnostics.js';
import { DiskHost } from './disk-host.js';
import type { Watched } from './watched.js';

export type Outcome = Watched &
  ({ printed: Printed; error?: undefined } | { printed?: undefined; error: CompileError });

/** `compileFile` for tools: it returns a `CompileError` with what to watch, and can import shared helpers. */
export async function compileWatched(
  path: string,
  options: CompileOptions,
  helperSpecifier?: HelperSpecifier,
  host = new DiskHost(),
): Promise<Outcome> {
  const watched = (): Watched => ({
    files: [...new Set([resolve(path), ...host.files])],
    listings: host.listings,
  });
  try {
    const analysis = await analyse({ host, units: [{ filename: path }] }, options);
    return { printed: await print(analysis, options, helperSpecifier), ...watched() };
  } catch (error) {
    if (error instanceof CompileError) return { error, ...watched() };
    throw error;
  }
}
