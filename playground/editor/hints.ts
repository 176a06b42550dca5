// The language server's inlay hints: an option's chance, beside it.
import { LSPPlugin } from '@codemirror/lsp-client';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { InlayHint } from 'vscode-languageserver';
import { element } from '../page/dom.js';
import { toOffset } from './positions.js';

const setHints = StateEffect.define<DecorationSet>();

export const hints = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((each) => each.is(setHints))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

class Hint extends WidgetType {
  constructor(
    readonly label: string,
    readonly title: string,
  ) {
    super();
  }

  override eq({ label, title }: Hint): boolean {
    return label === this.label && title === this.title;
  }

  /** The style sheet draws the label, so that it is no part of the text to a search or a screen reader. */
  toDOM(): HTMLElement {
    return element('span', { class: 'inlay', 'data-label': this.label, title: this.title });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

export async function refreshHints(view: EditorView): Promise<void> {
  const plugin = LSPPlugin.get(view);
  if (!plugin) return;
  const { doc } = view.state;
  plugin.client.sync();
  const range = { start: plugin.toPosition(0), end: plugin.toPosition(doc.length) };
  const found = await plugin.client
    .request<object, InlayHint[] | null>('textDocument/inlayHint', {
      textDocument: { uri: plugin.uri },
      range,
    })
    .catch(() => null);
  if (doc !== view.state.doc) return;
  const widgets = (found ?? []).map(({ position, label, tooltip }) =>
    Decoration.widget({ widget: new Hint(String(label), String(tooltip)), side: 1 }).range(
      toOffset(doc, position),
    ),
  );
  view.dispatch({ effects: setHints.of(Decoration.set(widgets, true)) });
}
