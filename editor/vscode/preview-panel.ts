import { Disposable, type TextDocument, ViewColumn, type WebviewPanel, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Preview } from '../server/preview.js';

interface PreviewPanel {
  open(): void;
  redraw(): void;
  dispose(): void;
}

const PAUSE_MILLISECONDS = 150;

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function page({ rule, texts, problem }: Preview): string {
  return `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <style>
      p { margin: 0; padding: 0.5em 0; border-top: 1px solid var(--vscode-panel-border); }
      p { white-space: pre-wrap; overflow-wrap: anywhere; }
      .problem { color: var(--vscode-errorForeground); }
    </style>
    <h3>${escapeHtml(rule)}</h3>
    ${problem === undefined ? '' : `<p class="problem">${escapeHtml(problem)}</p>`}
    ${texts.map((text) => `<p dir="auto">${escapeHtml(text) || '<i>empty</i>'}</p>`).join('')}`;
}

/** A panel of texts from the rule under the cursor. */
export function previewPanel(
  client: LanguageClient,
  isServed: (document: TextDocument) => boolean,
): PreviewPanel {
  let panel: WebviewPanel | undefined;
  let editor = window.activeTextEditor;
  let timer: NodeJS.Timeout | undefined;
  /** The rule whose texts are shown, unless they are due to be drawn again. */
  let shown: string | undefined;

  async function update(): Promise<void> {
    if (!panel || !editor || !isServed(editor.document)) return;
    const params = client.code2ProtocolConverter.asTextDocumentPositionParams(
      editor.document,
      editor.selection.active,
    );
    const preview = await client.sendRequest<Preview | null>('phrasemill/preview', params);
    const rule = `${params.textDocument.uri} ${preview?.rule}`;
    // Texts stay still while the cursor moves about in one rule.
    if (!panel || !preview || rule === shown) return;
    shown = rule;
    panel.webview.html = page(preview);
  }

  function updateSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE_MILLISECONDS);
  }

  function redraw(): void {
    shown = undefined;
    updateSoon();
  }

  function follow(next: typeof editor): void {
    if (!next || !isServed(next.document)) return;
    editor = next;
    updateSoon();
  }

  const listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(follow),
    // A document that is claimed by its text is opened anew, in the same editor.
    workspace.onDidOpenTextDocument(() => follow(window.activeTextEditor)),
    window.onDidChangeTextEditorSelection(({ textEditor }) => follow(textEditor)),
    workspace.onDidChangeTextDocument(({ document }) => isServed(document) && redraw()),
  );
  return {
    redraw,
    open() {
      follow(window.activeTextEditor);
      if (!panel) {
        panel = window.createWebviewPanel('phrasemill.preview', 'Texts', {
          viewColumn: ViewColumn.Beside,
          preserveFocus: true,
        });
        panel.onDidDispose(() => {
          panel = undefined;
        });
      }
      panel.reveal(undefined, true);
      redraw();
    },
    dispose() {
      listeners.dispose();
      panel?.dispose();
    },
  };
}
