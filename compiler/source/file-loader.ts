import { decode } from '../source/decode.js';
import { Reporter } from '../source/diagnostics.js';
import { type Place, type SourceFile, startOf } from '../source/source-file.js';
import { FOLDERS, type Host } from './host.js';

/** Reads and decodes a grammar's files. One file is always the same object, however its name was spelt. */
export class FileLoader {
  readonly #loaded = new Map<string, SourceFile | undefined>();
  readonly onlyPeeked = new Set<SourceFile>();

  constructor(
    private readonly host: Host,
    private readonly encoding: string | undefined,
    private readonly reporter: Reporter,
  ) {}

  /** Every file that was read. */
  all(): SourceFile[] {
    return [...this.#loaded.values()].filter((file) => file !== undefined);
  }

  /** Takes in a source whose content is already at hand. */
  adopt(filename: string, content: string | Uint8Array): SourceFile | undefined {
    const file = decode(filename, content, this.encoding, this.reporter);
    this.#loaded.set(this.host.identify(filename), file);
    return file;
  }

  /** Reads a file, or reports at `askedAt` why it cannot. */
  load(filename: string, askedAt: Place = startOf({ filename, text: '' })): SourceFile | undefined {
    const identity = this.host.identify(filename);
    this.onlyPeeked.delete(this.#loaded.get(identity) as SourceFile);
    if (this.#loaded.has(identity)) return this.#loaded.get(identity);
    const content = this.#attempt(filename, askedAt, () => this.host.read(filename));
    return content === undefined ? undefined : this.adopt(filename, content);
  }

  /** As `load`, for a file that may prove unrelated: it reports nothing, and takes bytes of any encoding. */
  peek(filename: string): SourceFile | undefined {
    const identity = this.host.identify(filename);
    const known = this.#loaded.get(identity);
    if (known) return known;
    const quiet = (encoding: string | undefined): SourceFile | undefined =>
      new FileLoader(this.host, encoding, new Reporter()).load(filename);
    const file = quiet(this.encoding);
    if (file) {
      this.#loaded.set(identity, file);
      this.onlyPeeked.add(file);
    }
    return file ?? quiet('latin1');
  }

  /** What `path`, written at `askedAt`, names. It warns of a spelling that only some systems would find. */
  resolve(path: string, askedAt: Place): string {
    const from = askedAt.file.filename;
    const portable = this.host.respell?.(from, path) ?? path;
    if (portable !== path) {
      const message = `On disk this is ${portable}. Write it so, with / between folders, since other tools find ${path} only on some systems.`;
      this.reporter.warning('path-spelling', askedAt, message);
    }
    return this.host.resolve(from, portable);
  }

  loadRelative(path: string, askedAt: Place): SourceFile | undefined {
    return this.load(this.resolve(path, askedAt), askedAt);
  }

  /** The filenames with that extension in a folder. */
  list(folder: string, extension: string, askedAt: Place): string[] {
    return this.#attempt(folder, askedAt, () => this.host.list(folder, extension)) ?? [];
  }

  /** The folders in a folder, or none if it cannot be read. */
  foldersIn(folder: string): string[] {
    try {
      return this.host.list(folder, FOLDERS);
    } catch {
      return [];
    }
  }

  #attempt<Result>(name: string, askedAt: Place, access: () => Result): Result | undefined {
    try {
      return access();
    } catch (error) {
      this.reporter.error('unreadable-file', askedAt, `Cannot read ${name}: ${(error as Error).message}.`);
      return undefined;
    }
  }
}
