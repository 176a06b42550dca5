// Colours come from the language server's semantic tokens, so the page knows no language's syntax.
import { LSPPlugin } from '@codemirror/lsp-client';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { SemanticTokens } from 'vscode-languageserver';
import { toOffset } from './positions.js';

const setColours = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((each) => each.is(setColours))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export async function recolour(view: EditorView): Promise<void> {
  const plugin = LSPPlugin.get(view);
  if (!plugin) return;
  const { client, uri } = plugin;
  const { doc } = view.state;
  client.sync();
  const tokens = await client
    .request<object, SemanticTokens | null>('textDocument/semanticTokens/full', { textDocument: { uri } })
    .catch(() => null);
  if (!tokens || doc !== view.state.doc) return;

  const marks = (client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? []).map((type) =>
    ['', ' token-declared'].map((more) => Decoration.mark({ class: `token-${type}${more}` })),
  );
  const ranges = [];
  for (let i = 0, line = 0, character = 0; i < tokens.data.length; i += 5) {
    const [down = 0, right = 0, length = 0, type = 0, modifiers = 0] = tokens.data.slice(i, i + 5);
    line += down;
    character = down ? right : character + right;
    const from = toOffset(doc, { line, character });
    const to = Math.min(from + length, doc.length);
    const mark = marks[type]?.[modifiers & 1];
    if (mark && to > from) ranges.push(mark.range(from, to));
  }
  view.dispatch({ effects: setColours.of(Decoration.set(ranges, true)) });
}
