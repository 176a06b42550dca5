// The files that one run of `play` gives to the page, and takes back from it.

import { createHash } from 'node:crypto';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { DiskHost, entryAt, FileError, openGrammar, type Watched } from '../../compiler/node/index.js';
import type { CompileOptions, Language } from '../../compiler/tools.js';
import {
  COMPANION_EXTENSIONS,
  CompileError,
  decode,
  encodeLike,
  findLanguage,
  Reporter,
} from '../../compiler/tools.js';
import { isBelow, realPathOf } from './paths.js';
import type { Edit, Snapshot } from './protocol.js';
import { Refusal } from './refusal.js';
import { type Replacement, replaceFiles } from './replace-files.js';

/** Neither hidden, nor a way up, nor anything that Windows reads as a drive, a stream or a device. */
const PLAIN_PART =
  /^(?!\.|node_modules$|(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))[^\\:*?"<>|\p{Cc}]+(?<![. ])$/iu;

const hash = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('base64url').slice(0, 22);

const bytesAt = (path: string): Uint8Array | undefined =>
  entryAt(path)?.isFile() ? new DiskHost().read(path) : undefined;

export class GrammarFolder {
  /** The deepest folder that holds all that the grammar used at the start. Names are paths from here. */
  #root: string;
  /** The path of each file that the page has been given, by its name. One that falls out of use stays. */
  readonly #paths = new Map<string, string>();
  readonly #atStart = new Set<string>();
  #watched: Watched = { files: [], listings: [] };
  #last: { stamp: string; snapshot: Snapshot } | undefined;

  private constructor(
    private readonly main: string,
    private readonly language: Language,
    private readonly options: CompileOptions,
  ) {
    this.#root = dirname(main);
  }

  /** The grammar may have mistakes, and need not exist yet. */
  static async open(file: string, options: CompileOptions): Promise<GrammarFolder> {
    const { files, diagnostics, language } = await openGrammar(file, options);
    if (files.length === 0 && entryAt(file)) throw new CompileError(diagnostics);
    const main = realPathOf(resolve(file));
    if (!main) throw new FileError(`${file} is a link to a file that does not exist.`);
    const folder = new GrammarFolder(main, language, options);
    const used = [main, ...(await folder.#findUsed())];
    for (const path of used) {
      while (!isBelow(folder.#root, path) && dirname(folder.#root) !== folder.#root)
        folder.#root = dirname(folder.#root);
    }
    for (const path of used) {
      folder.#atStart.add(path);
      folder.#paths.set(folder.#nameOf(path), path);
    }
    return folder;
  }

  /** The page asks every second, so the grammar is read again only if something has been touched. */
  async read(): Promise<Snapshot> {
    const { files, listings } = this.#watched;
    const stamp = [...files, ...listings.map(({ folder }) => folder), ...this.#paths.values()]
      .map((path) => entryAt(path))
      .map((entry) => entry && [entry.ino, entry.size, entry.mtimeMs, entry.ctimeMs])
      .join(' ');
    if (this.#last?.stamp !== stamp) this.#last = { stamp, snapshot: await this.#readAfresh() };
    return this.#last.snapshot;
  }

  /** Writes all of the files or none, and gives their new versions. */
  save(edits: readonly Edit[]): string[] {
    const replacements = edits.map((edit) => this.#prepare(edit));
    if (new Set(replacements.map(({ path }) => path.toLowerCase())).size < edits.length)
      throw new Refusal(400, 'Two of the files have one name.');
    replaceFiles(replacements);
    for (const { name } of edits) if (!this.#paths.has(name)) this.#paths.set(name, join(this.#root, name));
    this.#last = undefined;
    return replacements.map(({ bytes }) => hash(bytes));
  }

  async #findUsed(): Promise<string[]> {
    const { files, unrelated, diagnostics, watched } = await openGrammar(this.main, this.options);
    this.#watched = watched;
    return files
      .filter(
        (file) => !unrelated.has(file) || diagnostics.some(({ filename }) => filename === file.filename),
      )
      .map(({ filename }) => resolve(filename));
  }

  async #readAfresh(): Promise<Snapshot> {
    const notes: string[] = [];
    // A saved grammar could name any file, so what it newly uses has to be one that could have been saved too.
    for (const path of await this.#findUsed()) {
      const name = this.#nameOf(path);
      if (this.#paths.has(name)) continue;
      if (!this.#whyNotNew(path)) this.#paths.set(name, path);
      else notes.push(`The grammar now uses ${name}. Start phrasemill play again to open that file too.`);
    }
    const unreadable: string[] = [];
    const files = [...this.#paths].flatMap(([name, path]) => {
      const bytes = this.#atStart.has(path) || !this.#whyNotNew(path) ? bytesAt(path) : undefined;
      const reporter = new Reporter();
      const file = bytes && decode(path, bytes, this.options.encoding, reporter);
      if (bytes && file) return { name, text: file.text, version: hash(bytes) };
      if (bytes) {
        unreadable.push(name);
        notes.push(`${name} cannot be read. ${reporter.diagnostics().at(-1)?.message}`);
      }
      return [];
    });
    const id = hash(`${this.main}\0${this.#root}`);
    const tag = hash(JSON.stringify([id, notes, files.map(({ name, version }) => [name, version])]));
    return { id, tag, main: this.#nameOf(this.main), files, unreadable, notes };
  }

  #nameOf(path: string): string {
    // The page tells the language by the extension alone.
    const extension =
      path === this.main && findLanguage(path) !== this.language ? this.language.extension : '';
    return relative(this.#root, path).replaceAll(sep, '/') + extension;
  }

  /** Why a file that the grammar did not use at the start can be none of its files. */
  #whyNotNew(path: string): string | undefined {
    const folder = dirname(this.main);
    const kinds = [this.language.extension, ...COMPANION_EXTENSIONS];
    for (const each of [path, realPathOf(path)]) {
      if (!each || !isBelow(folder, each)) return "it would lie outside the grammar's folder";
      if (
        !relative(folder, each)
          .split(sep)
          .every((part) => PLAIN_PART.test(part))
      )
        return 'its name is hidden, or not one that every system allows';
      if (!kinds.includes(extname(each).toLowerCase()))
        return `its name has to end in one of ${kinds.join(', ')}`;
    }
    return undefined;
  }

  #prepare({ name, text, version }: Edit): Replacement {
    const refusal = (status: Refusal['status'], why: string): Refusal =>
      new Refusal(status, `${name} cannot be saved: ${why}.`);
    const written = this.#paths.get(name) ?? join(this.#root, name);
    if (this.#nameOf(written) !== name) throw refusal(403, 'its name is no plain path in the folder');
    const why = this.#atStart.has(written) ? undefined : this.#whyNotNew(written);
    if (why) throw refusal(403, why);
    const path = realPathOf(written);
    if (!path || !isBelow(this.#root, path)) throw refusal(403, "it is a link out of the grammar's folder");
    if (!this.#paths.has(name) && entryAt(path))
      throw refusal(
        409,
        'the folder has a file of that name, which the saved grammar does not use. Rename yours. Or delete yours and save: the page then opens that one, if the grammar names it',
      );

    const earlier = bytesAt(path);
    if ((earlier && hash(earlier)) !== version) throw refusal(409, 'it has changed on disk');
    try {
      return {
        path,
        earlier,
        bytes: encodeLike(path, text, earlier ?? new Uint8Array(), this.options.encoding),
      };
    } catch (error) {
      throw refusal(422, (error as Error).message);
    }
  }
}
