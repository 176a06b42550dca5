import { openGrammar } from '../compiler/node/index.js';
import type { Model } from '../compiler/tools.js';
import { fieldsRead, OptionError, requireStart, withoutErrors } from '../compiler/tools.js';
import type { Call } from './flags.js';
import { readContext } from './read-context.js';
import { printDiagnostics } from './terminal.js';

/** What `sample` and `list` start from: a grammar that has a default export, and the context for that. */
export async function openStart({
  operands: [file],
  flags,
  options,
}: Call): Promise<{ model: Model; context: object }> {
  const model = withoutErrors(await openGrammar(file, options));
  printDiagnostics(model.diagnostics);
  return { model, context: readContext(flags.set ?? [], fieldsRead(requireStart(model).entry)) };
}

export function readCount(flag: string, text: string, least = 0): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
  throw new OptionError(
    `${flag} takes a whole number${least > 0 ? ` of ${least} or more` : ''}, not ${text}.`,
  );
}
