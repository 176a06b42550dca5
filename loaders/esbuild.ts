import { dirname, relative } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import type { PartialMessage, Plugin } from 'esbuild';
import { type Diagnostic, isError, lineTextOf } from '../compiler/source/diagnostics.js';
import { helperPath } from './helper-path.js';
import { inlineSourceMap } from './inline-source-map.js';
import { loadGrammar } from './load-grammar.js';
import { type PluginOptions, readPluginOptions } from './plugin-options.js';

export type { PluginOptions };

/** Lets esbuild import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  const { isGrammar, candidates, compileOptions } = readPluginOptions(options);
  return {
    name: 'phrasemill',
    setup(build) {
      // Without bundling, nothing would follow an import of a helper.
      const helperSpecifier = build.initialOptions.bundle ? helperPath : undefined;
      build.onLoad({ filter: candidates, namespace: 'file' }, async ({ path }) => {
        if (!isGrammar(path)) return undefined;
        const { printed, error, files, folders } = await loadGrammar(path, compileOptions, helperSpecifier);
        const watching = { watchFiles: files, watchDirs: folders };
        if (error) return { ...watching, errors: error.diagnostics.filter(isError).map(toMessage) };
        const sourceUrl = (source: string): string =>
          encodeURI(normalizePath(relative(dirname(path), source)));
        const contents = inlineSourceMap(printed, sourceUrl);
        return { ...watching, contents, loader: 'js', warnings: printed.warnings.map(toMessage) };
      });
    },
  };
}

function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, filename, line, column } = diagnostic;
  const lineText = lineTextOf(diagnostic);
  // esbuild counts columns in bytes, from 0.
  const bytesBefore = Buffer.byteLength(lineText.slice(0, column - 1));
  return {
    text: message,
    location: { file: filename, namespace: 'file', line, column: bytesBefore, lineText },
  };
}
