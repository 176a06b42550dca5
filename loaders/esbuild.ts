import { dirname, relative, sep } from 'node:path';
import type { PartialMessage, Plugin } from 'esbuild';
import type { PluginOptions } from '../compiler/node/index.js';
import { helperPath, inlineSourceMap, loadGrammar, readPluginOptions } from '../compiler/node/index.js';
import type { Diagnostic, Model } from '../compiler/tools.js';
import { formatDiagnostic, isError, withoutErrors } from '../compiler/tools.js';

export type { PluginOptions };

/** Lets esbuild and Bun import grammars. */
export default function phrasemill(options: PluginOptions = {}): Plugin {
  const { candidates, compileOptions } = readPluginOptions(options);
  return {
    name: 'phrasemill',
    setup(build) {
      const isBun = typeof build.esbuild?.build !== 'function';
      const { bundle = isBun, absWorkingDir } = build.initialOptions ?? {};
      const { isGrammar } = readPluginOptions(options, absWorkingDir);
      // Without bundling, nothing would follow an import of a helper.
      const helperSpecifier = bundle ? helperPath : undefined;
      build.onLoad({ filter: candidates, namespace: 'file' }, async ({ path }) => {
        if (!isGrammar(path)) return undefined;
        const grammar = await loadGrammar(path, compileOptions, helperSpecifier);
        const { printed, diagnostics, watched } = grammar;
        const toMessages = (all: Diagnostic[]): PartialMessage[] =>
          all.map((each) => toMessage(each, grammar));
        // Bun reads neither `errors` nor `warnings`.
        if (isBun) withoutErrors(grammar);
        if (isBun) for (const warning of printed?.warnings ?? []) console.warn(formatDiagnostic(warning));

        const watching = {
          watchFiles: watched.files,
          watchDirs: watched.listings.map(({ folder }) => folder),
        };
        if (!printed) return { ...watching, errors: toMessages(diagnostics.filter(isError)) };
        const sourceUrl = (source: string): string =>
          relative(dirname(path), source).split(sep).map(encodeURIComponent).join('/');
        const contents = inlineSourceMap(printed, sourceUrl);
        return { ...watching, contents, loader: 'js', warnings: toMessages(diagnostics) };
      });
    },
  };
}

function toMessage(diagnostic: Diagnostic, { files }: Model): PartialMessage {
  const { message, filename, line, column } = diagnostic;
  const lineText = files.find((file) => file.filename === filename)?.text.split('\n', line)[line - 1] ?? '';
  // esbuild counts columns in bytes, from 0.
  const bytesBefore = Buffer.byteLength(lineText.slice(0, column - 1));
  return {
    text: message,
    location: { file: filename, namespace: 'file', line, column: bytesBefore, lineText },
  };
}
