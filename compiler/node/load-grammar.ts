import type { HelperSpecifier } from '../emit/helpers.js';
import type { CompileOptions } from '../options.js';
import type { Outcome } from './compile-watched.js';
import { compileWatched } from './compile-watched.js';
import type { DiskHost } from './disk-host.js';
import { declarationsPath, writeOutputs } from './write-output.js';

/** Compiles a grammar that a tool is importing, and keeps its declarations beside it if asked. */
export async function loadGrammar(
  path: string,
  options: CompileOptions,
  helperSpecifier?: HelperSpecifier,
  host?: DiskHost,
): Promise<Outcome> {
  const isInstalled = /[\\/]node_modules[\\/]/.test(path);
  const outcome = await compileWatched(
    path,
    { ...options, sourceMap: options.sourceMap ?? true, declarations: options.declarations && !isInstalled },
    helperSpecifier,
    host,
  );
  const content = outcome.printed?.declarations;
  if (content !== undefined) writeOutputs([{ path: declarationsPath(path), content }]);
  return outcome;
}
