import type { HelperSpecifier } from '../emit/helpers.js';
import type { CompileOptions } from '../options.js';
import type { Printed } from '../print.js';
import { print, printDeclarations } from '../print.js';
import { isError } from '../source/diagnostics.js';
import type { DiskHost } from './disk-host.js';
import type { Opened } from './open-grammar.js';
import { openGrammar } from './open-grammar.js';
import { declarationsPath, writeOutputs } from './write-output.js';

/** A grammar that a tool is importing. It is `printed` unless it has errors. */
export type Loaded = Opened & { printed?: Printed };

/** Compiles a grammar for a tool, and keeps its declarations beside it if asked. */
export async function loadGrammar(
  path: string,
  options: CompileOptions,
  helperSpecifier?: HelperSpecifier,
  host?: DiskHost,
): Promise<Loaded> {
  const grammar = await openGrammar(path, options, host);
  if (grammar.diagnostics.some(isError)) return grammar;
  if (options.declarations && !/[\\/]node_modules[\\/]/.test(path)) {
    writeOutputs([{ path: declarationsPath(path), content: printDeclarations(grammar) }]);
  }
  return { ...grammar, printed: print(grammar, { sourceMap: options.sourceMap ?? true }, helperSpecifier) };
}
