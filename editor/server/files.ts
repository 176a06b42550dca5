import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { decodeText, type Host, Reporter } from '../../compiler/tools.js';
import type { Disk } from './environment.js';
import { NO_DISK, overlay } from './overlay.js';

/** The open documents, over the disk. */
export class Files {
  readonly open = new Map<string, TextDocument>();
  readonly #filenamesByUri = new Map<string, string>();

  constructor(private readonly disk: Disk | undefined) {}

  add(document: TextDocument): void {
    const filename = this.filenameOf(document.uri);
    this.#filenamesByUri.set(document.uri, filename);
    this.open.set(filename, document);
  }

  change(uri: string, changes: TextDocumentContentChangeEvent[], version: number): void {
    const document = this.open.get(this.filenameOf(uri));
    if (document) TextDocument.update(document, changes, version);
  }

  close(uri: string): void {
    this.open.delete(this.filenameOf(uri));
    this.#filenamesByUri.delete(uri);
  }

  filenameOf(uri: string): string {
    const known = this.#filenamesByUri.get(uri);
    if (known !== undefined) return known;
    if (!this.disk) return decodeURIComponent(new URL(uri).pathname);
    const filename = this.disk.filenameOf(uri);
    return filename === undefined ? uri : this.disk.openHost().identify(filename);
  }

  uriOf(filename: string): string {
    return this.open.get(filename)?.uri ?? this.disk?.uriOf(filename) ?? `file://${encodeURI(filename)}`;
  }

  /** Unsaved text wins. */
  openHost(): Host {
    const host = overlay(
      [...this.open.keys()],
      (name) => this.open.get(name)?.getText(),
      this.disk?.openHost(),
    );
    // A document that was never saved has its URI for a name, and lies in no folder.
    return {
      ...host,
      resolve: (from, path) => (this.open.get(from)?.uri === from ? path : host.resolve(from, path)),
      list: (folder, extension) => (folder === '.' ? [] : host.list(folder, extension)),
    };
  }

  /** Enough of a file's text to tell what it is, whatever its encoding. It is empty if there is no such file. */
  skim(filename: string): string {
    try {
      const content = this.open.get(filename)?.getText() ?? (this.disk?.openHost() ?? NO_DISK).read(filename);
      const decode = (encoding?: string): string | undefined =>
        decodeText(filename, content, encoding, new Reporter());
      return decode() ?? decode('latin1') ?? '';
    } catch {
      return '';
    }
  }
}
