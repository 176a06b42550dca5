import type { PublishDiagnosticsParams, Diagnostic as Shown } from 'vscode-languageserver';
import { DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic } from '../../compiler/tools.js';
import { isError, remember } from '../../compiler/tools.js';
import type { Files } from './files.js';
import type { Grammar } from './workspace.js';

export function toShown(diagnostic: Diagnostic): Shown {
  const { line, column, endLine = line, endColumn = column, code, message } = diagnostic;
  return {
    range: {
      start: { line: line - 1, character: column - 1 },
      end: { line: endLine - 1, character: endColumn - 1 },
    },
    severity: isError(diagnostic) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'phrasemill',
    code,
    message,
  };
}

/** Makes a function that tells the client of each file whose text or diagnostics have changed. */
export function diagnosticsPublisher(
  files: Files,
  send: (params: PublishDiagnosticsParams) => void,
): (grammars: Grammar[]) => void {
  let sent = new Map<string, string>();
  return (grammars) => {
    // A mistake in a file that several grammars read is told once.
    const byFile = new Map<string, Map<string, Diagnostic>>();
    const listOf = (filename: string): Map<string, Diagnostic> => remember(byFile, filename, () => new Map());
    for (const { model, asked } of grammars) {
      for (const filename of asked) if (files.open.has(filename)) listOf(filename);
      for (const each of model.diagnostics)
        listOf(each.filename).set(`${each.line}:${each.column} ${each.message}`, each);
    }

    const before = sent;
    sent = new Map();
    for (const [filename, list] of byFile) {
      const uri = files.uriOf(filename);
      const params = {
        uri,
        version: files.open.get(filename)?.version,
        diagnostics: [...list.values()].map(toShown),
      };
      sent.set(uri, JSON.stringify(params));
      if (sent.get(uri) !== before.get(uri)) send(params);
    }
    for (const uri of before.keys()) if (!sent.has(uri)) send({ uri, diagnostics: [] });
  };
}
