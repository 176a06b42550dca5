import { writeSync } from 'node:fs';
import type { LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { helperPath, inlineSourceMap, loadGrammar } from '../compiler/node/index.js';
import { findLanguage, formatDiagnostic } from '../compiler/tools.js';

export const load: LoadHook = async (url, context, nextLoad) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : undefined;
  if (path === undefined || !findLanguage(path)) return nextLoad(url, context);

  const toUrl = (file: string): string => pathToFileURL(file).href;
  // Inlined helpers would show in a stack under the grammar's name, with lines that it does not have.
  const { printed, error } = await loadGrammar(path, {}, (file) => toUrl(helperPath(file)));
  if (error) throw error;
  // Hooks run on a thread of their own, whose console may not be flushed before a short program ends.
  for (const warning of printed.warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
  return {
    format: 'module',
    source: inlineSourceMap(printed, toUrl),
    shortCircuit: true,
  };
};
