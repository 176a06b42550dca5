import { writeSync } from 'node:fs';
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { helperPath, inlineSourceMap, openGrammar, openGrammarNow } from '../compiler/node/index.js';
import type { Model } from '../compiler/tools.js';
import { findLanguage, formatDiagnostic, print } from '../compiler/tools.js';

const toUrl = (file: string): string => pathToFileURL(file).href;

function grammarAt(url: string): string | undefined {
  const path = url.startsWith('file:') ? fileURLToPath(url) : undefined;
  return path !== undefined && findLanguage(path) ? path : undefined;
}

function asModule(grammar: Model): LoadFnOutput {
  // Inlined helpers would show in a stack under the grammar's name, with lines that it does not have.
  const printed = print(grammar, { sourceMap: true }, (file) => toUrl(helperPath(file)));
  // Hooks may run on a thread of their own, whose console may not be flushed before a short program ends.
  for (const warning of printed.warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
  return { format: 'module', source: inlineSourceMap(printed, toUrl), shortCircuit: true };
}

/** For `module.register`. */
export const load: LoadHook = async (url, context, nextLoad) => {
  const path = grammarAt(url);
  return path ? asModule(await openGrammar(path, {})) : nextLoad(url, context);
};

/** For `module.registerHooks`. */
export function loadNow(
  url: string,
  context: object,
  nextLoad: (url: string, context: object) => LoadFnOutput,
): LoadFnOutput {
  const path = grammarAt(url);
  return path ? asModule(openGrammarNow(path, {})) : nextLoad(url, context);
}
