import type { CodeAction, Range } from 'vscode-languageserver';
import { CodeActionKind } from 'vscode-languageserver';
import { toShown } from './diagnostics.js';
import { marksBefore } from './positions.js';
import type { View } from './workspace.js';

/** The fixes for the diagnostics on the lines of a range. */
export function quickFixes({ model, file }: View, uri: string, range: Range): CodeAction[] {
  const marks = marksBefore(file, 0);
  return model.diagnostics.flatMap((diagnostic) => {
    const { fix, filename } = diagnostic;
    if (!fix || filename !== file.filename) return [];
    const shown = toShown(diagnostic, marks);
    if (shown.range.start.line > range.end.line || shown.range.end.line < range.start.line) return [];
    const edit = { range: toShown({ ...diagnostic, ...fix }, marks).range, newText: fix.text };
    return {
      title:
        fix.text === ''
          ? 'Delete the invisible character'
          : `Change to ${fix.text.trim() || 'an ordinary space'}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [shown],
      isPreferred: true,
      edit: { changes: { [uri]: [edit] } },
    };
  });
}
