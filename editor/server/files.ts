import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { decodeText, folderOf, type Host, Reporter } from '../../compiler/tools.js';
import type { Disk } from './environment.js';
import { NO_DISK, overlay } from './overlay.js';

/** The open documents, over the disk. */
export class Files {
  /** The document that stands for each file. Of two with different addresses, it is the one that was last used. */
  readonly open = new Map<string, TextDocument>();
  /** The addresses of the workspace's folders, by their real paths. */
  readonly folders = new Map<string, string>();
  readonly #byUri = new Map<string, { filename: string; document: TextDocument }>();

  constructor(private readonly disk: Disk | undefined) {}

  add(document: TextDocument): void {
    this.#byUri.set(document.uri, { filename: this.filenameOf(document.uri), document });
    this.use(document.uri);
  }

  /** Makes this document the one that stands for its file. Tells whether another did. */
  use(uri: string): boolean {
    const found = this.#byUri.get(uri);
    if (!found || this.open.get(found.filename) === found.document) return false;
    this.open.set(found.filename, found.document);
    return true;
  }

  change(uri: string, changes: TextDocumentContentChangeEvent[], version: number): void {
    const found = this.#byUri.get(uri);
    if (found) TextDocument.update(found.document, changes, version);
    this.use(uri);
  }

  close(uri: string): void {
    const filename = this.filenameOf(uri);
    this.#byUri.delete(uri);
    this.open.delete(filename);
    for (const [other, each] of this.#byUri) if (each.filename === filename) this.use(other);
  }

  /** For each document that another stands in for: its file, and these files with that document in use. */
  twins(): [filename: string, Files][] {
    return [...this.#byUri.values()]
      .filter(({ filename, document }) => this.open.get(filename) !== document)
      .map(({ filename, document }) => {
        const files = new Files(this.disk);
        for (const each of [...this.open.values(), document]) files.add(each);
        return [filename, files];
      });
  }

  filenameOf(uri: string): string {
    const known = this.#byUri.get(uri);
    if (known) return known.filename;
    if (!this.disk) return decodeURIComponent(new URL(uri).pathname);
    const filename = this.disk.filenameOf(uri);
    return filename === undefined ? uri : this.disk.openHost().identify(filename);
  }

  /** A file that is not open gets the address that the client has for a folder above it, links and spelling included. */
  uriOf(filename: string): string {
    const open = this.open.get(filename)?.uri;
    if (open || !this.disk) return open ?? `file://${encodeURI(filename)}`;
    const beside = [...this.open].flatMap(([name, { uri }]): [string, string][] => {
      const folder = uri.slice(0, uri.lastIndexOf('/'));
      return name !== uri && this.filenameOf(`${folder}/`) === folderOf(name)
        ? [[folderOf(name), folder]]
        : [];
    });
    const [folder, uri] =
      [...this.folders, ...beside].find(
        ([each]) => filename.startsWith(each) && /[\\/]/.test(filename.charAt(each.length)),
      ) ?? [];
    const real = this.disk.uriOf(filename);
    return folder && uri ? uri.replace(/\/$/, '') + real.slice(this.disk.uriOf(folder).length) : real;
  }

  /** Whether it is a copy from elsewhere, such as an old version from git, whose other files are out of reach. */
  isDetached(filename: string): boolean {
    return this.open.get(filename)?.uri === filename && !filename.startsWith('untitled:');
  }

  /** How many byte-order marks a file's document starts with. The client counts them, and the compiler does not. */
  marksOf(filename: string): number {
    return (
      this.open
        .get(filename)
        ?.getText()
        .search(/[^\ufeff]|$/) ?? 0
    );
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
