import type { PublishDiagnosticsParams, Diagnostic as Shown } from 'vscode-languageserver';
import { DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic } from '../../compiler/tools.js';
import { isError, remember } from '../../compiler/tools.js';
import type { Workspace } from './workspace.js';

/** `marks` is how many byte-order marks the client counts in the first line. */
export function toShown(diagnostic: Diagnostic, marks: number): Shown {
  const { line, column, endLine = line, endColumn = column, code, message } = diagnostic;
  return {
    range: {
      start: { line: line - 1, character: column - 1 + (line === 1 ? marks : 0) },
      end: { line: endLine - 1, character: endColumn - 1 + (endLine === 1 ? marks : 0) },
    },
    severity: isError(diagnostic) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'phrasemill',
    code,
    message,
  };
}

/** What to tell the client of each file of the open documents' grammars. */
async function findDiagnostics(workspace: Workspace): Promise<Map<string, PublishDiagnosticsParams>> {
  const { files } = workspace;
  // A mistake in a file that several grammars read is told once.
  const byFile = new Map<string, Map<string, Diagnostic>>();
  const listOf = (filename: string): Map<string, Diagnostic> => remember(byFile, filename, () => new Map());
  for (const { model, asked, entry } of await workspace.current()) {
    if (files.isDetached(entry)) continue;
    for (const filename of asked) if (files.open.has(filename)) listOf(filename);
    for (const each of model.diagnostics)
      listOf(each.filename).set(`${each.line}:${each.column} ${each.message}`, each);
  }
  return new Map(
    [...byFile].map(([filename, list]) => {
      const marks = files.marksOf(filename);
      const diagnostics = [...list.values()].map((each) => toShown(each, marks));
      return [
        filename,
        { uri: files.uriOf(filename), version: files.open.get(filename)?.version, diagnostics },
      ];
    }),
  );
}

interface Publisher {
  /** Tells the client of each file whose text or diagnostics have changed. */
  publish(): Promise<void>;
  /** A client that opens a file anew may have dropped what it was told. */
  repeat(uri: string): void;
}

export function diagnosticsPublisher(
  workspace: Workspace,
  send: (params: PublishDiagnosticsParams) => void,
): Publisher {
  let sent = new Map<string, string>();
  async function publish(): Promise<void> {
    const all = [...(await findDiagnostics(workspace)).values()];
    for (const [filename, files] of workspace.files.twins()) {
      const own = (await findDiagnostics(workspace.among(files))).get(filename);
      if (own) all.push(own);
    }
    const before = sent;
    sent = new Map(all.map((params) => [params.uri, JSON.stringify(params)]));
    // These go first, since a client may take two spellings of an address for one.
    for (const uri of before.keys()) if (!sent.has(uri)) send({ uri, diagnostics: [] });
    for (const params of all) if (sent.get(params.uri) !== before.get(params.uri)) send(params);
  }
  return { publish, repeat: (uri) => sent.has(uri) && sent.set(uri, '') };
}
