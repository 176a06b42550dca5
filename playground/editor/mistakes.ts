import { type Action, setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { CodeAction, Diagnostic } from 'vscode-languageserver';
import { toOffsets } from './positions.js';
import type { Files, OpenFile } from './workspace.js';

const MOST_WITH_FIXES = 20;

/** Underlines a file's mistakes, each with the server's fixes as buttons. */
export async function underline(files: Files, file: OpenFile, diagnostics: Diagnostic[]): Promise<void> {
  const { view, doc } = file;
  if (!view) return;
  const marks = await Promise.all(
    diagnostics.map(async (diagnostic, index) => ({
      ...toOffsets(doc, diagnostic.range),
      severity: diagnostic.severity === 1 ? ('error' as const) : ('warning' as const),
      message: typeof diagnostic.message === 'string' ? diagnostic.message : '',
      actions: index < MOST_WITH_FIXES ? await findFixes(files, file, diagnostic) : [],
    })),
  );
  if (view.state.doc === doc) view.dispatch(setDiagnostics(view.state, marks));
}

async function findFixes(files: Files, { uri, doc }: OpenFile, diagnostic: Diagnostic): Promise<Action[]> {
  const asked = { textDocument: { uri }, range: diagnostic.range, context: { diagnostics: [diagnostic] } };
  const fixes = await files.client
    .request<object, CodeAction[] | null>('textDocument/codeAction', asked)
    .catch(() => null);
  return (fixes ?? []).map(({ title, edit }) => ({
    name: title,
    apply(view: EditorView) {
      if (view.state.doc !== doc) return;
      for (const [target, edits] of Object.entries(edit?.changes ?? {})) {
        const text = files.getFile(target)?.doc;
        if (!text) continue;
        const changes = edits.map(({ range, newText }) => ({ ...toOffsets(text, range), insert: newText }));
        files.updateFile(target, { changes });
      }
    },
  }));
}
