import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintKeymap } from '@codemirror/lint';
import {
  hoverTooltips,
  jumpToDefinitionKeymap,
  LSPClient,
  renameKeymap,
  serverCompletion,
  type Transport,
} from '@codemirror/lsp-client';
import { searchKeymap } from '@codemirror/search';
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import type { File } from '../work/work.js';
import type { Span } from '../worker/protocol.js';
import { colours, recolour } from './colours.js';
import { hints, refreshHints } from './hints.js';
import { jointEdits } from './joint-edits.js';
import { underline } from './mistakes.js';
import { toOffsets } from './positions.js';
import { sanitizeHTML } from './sanitize.js';
import { Files, type OpenFile } from './workspace.js';

const PAUSE_MS = 40;
// Tab is left to move the focus, unless there is a completion to take.
const KEYS = keymap.of([
  { key: 'Tab', run: acceptCompletion },
  ...[defaultKeymap, historyKeymap, searchKeymap, lintKeymap, jumpToDefinitionKeymap, renameKeymap].flat(),
]);

interface Listeners {
  onShow(name: string): void;
  onEdit(name: string, text: string): void;
}

const CAPABILITIES = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } },
};

/** The files of a grammar, one shown at a time, with the language server's help. */
export class Editor {
  readonly #files: Files;
  readonly #mistakes = new WeakMap<OpenFile, Diagnostic[]>();
  #shown: EditorView | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly parent: HTMLElement,
    server: Worker,
    private readonly listeners: Listeners,
  ) {
    const client = new LSPClient({
      timeout: 60_000,
      sanitizeHTML,
      extensions: [
        serverCompletion({ override: true }),
        hoverTooltips(),
        { clientCapabilities: CAPABILITIES },
      ],
      workspace: (own) =>
        new Files(own, { make: (file) => this.#make(file), show: (name) => this.show(name) }),
      notificationHandlers: { 'textDocument/publishDiagnostics': (_, found) => this.#note(found) },
    });
    this.#files = client.connect(toTransport(server)).workspace as Files;
  }

  /** The file that is shown stays so, if it is among them. */
  open(files: readonly File[]): void {
    this.#files.replace(files);
    const shown = this.#files.files.find(({ view }) => view && view === this.#shown) ?? files[0];
    if (shown) this.show(shown.name);
    this.#decorateSoon();
  }

  show(name: string): EditorView | undefined {
    const file = this.#files.named(name);
    if (!file) return undefined;
    const view = this.#files.viewOf(file);
    if (view !== this.#shown) {
      this.parent.replaceChildren(view.dom);
      view.dispatch({ scrollIntoView: true });
      recolour(view);
      refreshHints(view);
      underline(this.#files, file, this.#mistakes.get(file) ?? []);
    }
    this.#shown = view;
    this.listeners.onShow(name);
    return view;
  }

  select({ filename, line, column, endLine = line, endColumn = column }: Span): void {
    const view = this.show(filename);
    if (!view) return;
    const { from, to } = toOffsets(view.state.doc, {
      start: { line: line - 1, character: column - 1 },
      end: { line: endLine - 1, character: endColumn - 1 },
    });
    view.dispatch({
      selection: { anchor: from, head: from + view.state.sliceDoc(from, to).trimEnd().length },
      effects: EditorView.scrollIntoView(from, { yMargin: 60 }),
    });
    // On a phone, the focus would bring up a keyboard over the texts.
    if (!matchMedia('(pointer: coarse)').matches) view.focus();
  }

  #decorateSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.#shown) return;
      recolour(this.#shown);
      refreshHints(this.#shown);
    }, PAUSE_MS);
  }

  #note({ uri, version, diagnostics }: PublishDiagnosticsParams): boolean {
    const file = this.#files.getFile(uri);
    if (file && (version ?? file.version) === file.version) {
      this.#mistakes.set(file, diagnostics);
      underline(this.#files, file, diagnostics);
    }
    return true;
  }

  #make({ name, uri, doc }: OpenFile): EditorView {
    return new EditorView({
      doc,
      extensions: [
        [lineNumbers(), history(), drawSelection(), highlightSpecialChars(), EditorView.lineWrapping],
        [
          KEYS,
          colours,
          hints,
          jointEdits,
          tooltips({ position: 'fixed' }),
          this.#files.client.plugin(uri, ''),
        ],
        EditorView.contentAttributes.of({ 'aria-label': name, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          this.listeners.onEdit(name, state.doc.toString());
          this.#decorateSoon();
        }),
      ],
    });
  }
}

function toTransport(worker: Worker): Transport {
  return {
    send: (message) => worker.postMessage(JSON.parse(message)),
    subscribe(handler) {
      worker.onmessage = ({ data }) => handler(JSON.stringify(data));
    },
    unsubscribe() {
      worker.onmessage = null;
    },
  };
}
