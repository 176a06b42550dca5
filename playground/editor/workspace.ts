// The language server sees every file, and not only the one that is shown.

import { isolateHistory } from '@codemirror/commands';
import { type LSPClient, LSPPlugin, Workspace, type WorkspaceFile } from '@codemirror/lsp-client';
import { Text, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { difference } from '../work/differences.js';
import type { File } from '../work/work.js';
import { editJointly, type Joint } from './joint-edits.js';

export interface OpenFile extends WorkspaceFile {
  name: string;
  /** Made when it is first needed, and then kept for its selection and its undo history. */
  view?: EditorView;
}

interface Views {
  make(file: OpenFile): EditorView;
  show(name: string): void;
}

export class Files extends Workspace {
  files: OpenFile[] = [];
  #joint: Joint | undefined;

  constructor(
    client: LSPClient,
    private readonly views: Views,
  ) {
    super(client);
  }

  /** A file whose name is open already keeps its history, in which a new text is one step. */
  replace(files: readonly File[]): void {
    const names = new Set(files.map(({ name }) => name));
    for (const { uri, view } of this.files.filter(({ name }) => !names.has(name))) {
      view?.destroy();
      this.client.didClose(uri);
    }
    this.files = files.map((file) => this.named(file.name) ?? this.#open(file));
    files.forEach(({ text }, index) => {
      const file = this.files[index] as OpenFile;
      const old = (file.view?.state.doc ?? file.doc).toString();
      if (old === text) return;
      const { from, oldTo, newTo } = difference(old, text);
      const changes = { from, to: oldTo, insert: text.slice(from, newTo) };
      this.viewOf(file).dispatch({ changes, annotations: isolateHistory.of('full') });
    });
  }

  #open({ name, text }: File): OpenFile {
    const uri = `file:///${name.split('/').map(encodeURIComponent).join('/')}`;
    const doc = Text.of(text.split('\n'));
    const file: OpenFile = { name, uri, doc, languageId: '', version: 0, getView: () => file.view ?? null };
    this.client.didOpen(file);
    return file;
  }

  named(name: string): OpenFile | undefined {
    return this.files.find((file) => file.name === name);
  }

  override getFile(uri: string): OpenFile | null {
    return this.named(decodeURIComponent(uri.slice('file:///'.length))) ?? null;
  }

  viewOf(file: OpenFile): EditorView {
    file.view ??= this.views.make(file);
    return file.view;
  }

  syncFiles(): ReturnType<Workspace['syncFiles']> {
    return this.files.flatMap((file) => {
      const plugin = file.view && LSPPlugin.get(file.view);
      if (!plugin || plugin.unsyncedChanges.empty) return [];
      const update = { file, prevDoc: file.doc, changes: plugin.unsyncedChanges };
      file.doc = plugin.view.state.doc;
      file.version++;
      plugin.clear();
      return [update];
    });
  }

  /** The files that are updated in one go are those of one edit. */
  override updateFile(uri: string, update: TransactionSpec): void {
    const file = this.getFile(uri);
    if (!file) return;
    this.#joint ??= new Set();
    queueMicrotask(() => {
      this.#joint = undefined;
    });
    editJointly(this.viewOf(file), this.#joint, update);
  }

  override async displayFile(uri: string): Promise<EditorView | null> {
    const file = this.getFile(uri);
    if (!file) return null;
    this.views.show(file.name);
    file.view?.focus();
    return file.view ?? null;
  }

  // `replace` tells the server of each file, whether it has a view or not.
  override connected(): void {}
  openFile(): void {}
  closeFile(): void {}
}
