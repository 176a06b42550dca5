// Which grammars the open documents belong to, and the model of each.

import type { CompileOptions, Host, Model, SourceFile } from '../../compiler/tools.js';
import { analyse, baseName, findLanguage, folderOf, isCatalogue } from '../../compiler/tools.js';
import type { Disk } from './environment.js';
import type { Files } from './files.js';
import { noteMarks } from './positions.js';
import { type Recording, recorded } from './recording.js';

export interface Grammar {
  entry: string;
  options: CompileOptions;
  model: Model;
  /** The files that it asked for, found or not. */
  asked: Set<string>;
  recording: Recording;
  /** The files as they are now. */
  openHost(): Host;
}

/** A file, in one grammar that reads it. */
export interface View extends Grammar {
  file: SourceFile;
}

export class Workspace {
  options: CompileOptions = {};
  readonly #fresh = new Map<string, Grammar>();
  /** The grammars of the open documents, which may be an edit behind. */
  #latest: Grammar[] = [];
  #readersOfOpen: Promise<string[]> | undefined;
  #onDisk: Promise<string[]> | undefined;

  constructor(
    readonly files: Files,
    private readonly disk: Disk | undefined,
  ) {}

  /** A workspace like this one, with other documents. */
  among(files: Files): Workspace {
    for (const [folder, uri] of this.files.folders) files.folders.set(folder, uri);
    const other = new Workspace(files, this.disk);
    other.options = this.options;
    other.#onDisk = this.#onDisk;
    return other;
  }

  noteEdit(filename: string): void {
    for (const [entry, { asked }] of this.#fresh) if (asked.has(filename)) this.#fresh.delete(entry);
  }

  /** Whether a change of this file on the disk can matter. */
  dependsOn(filename: string): boolean {
    const mayBeFound = findLanguage(filename) !== undefined || isCatalogue(filename);
    return mayBeFound || [...this.#latest, ...this.#fresh.values()].some(({ asked }) => asked.has(filename));
  }

  /** For when any file may have changed. `haveMoved` says that some may have come or gone on the disk too. */
  forget({ haveMoved = false } = {}): void {
    this.#fresh.clear();
    this.#readersOfOpen = undefined;
    if (haveMoved) this.#onDisk = undefined;
  }

  /** The grammars that the open documents belong to. */
  async current(): Promise<Grammar[]> {
    this.#readersOfOpen ??= this.#findReaders([...this.files.open.keys()]);
    const entries = new Set([...(await this.#readersOfOpen), ...this.files.open.keys()]);
    const grammars = await this.#outermost([...entries]);
    const open = [...this.files.open.keys()];
    this.#latest = grammars.filter(({ asked }) => open.some((filename) => asked.has(filename)));
    return this.#latest;
  }

  /** Every grammar that reads one of these files, open or not. */
  async readersOf(filenames: string[]): Promise<Grammar[]> {
    const grammars = await this.#outermost([
      ...new Set([...(await this.#findReaders(filenames)), ...filenames]),
    ]);
    return grammars.filter(({ asked }) => filenames.some((filename) => asked.has(filename)));
  }

  async view(uri: string): Promise<View | undefined> {
    this.#use(uri);
    return viewIn(await this.current(), this.files.filenameOf(uri));
  }

  /** As `view`, but it takes a model that is an edit behind over waiting for a new one. */
  async quickView(uri: string): Promise<View | undefined> {
    this.#use(uri);
    return viewIn(this.#latest, this.files.filenameOf(uri)) ?? this.view(uri);
  }

  #use(uri: string): void {
    if (!this.files.use(uri)) return;
    this.#latest = [];
    this.forget();
  }

  /** The options that make a grammar of a file, unless it is none. */
  #optionsFor(filename: string): CompileOptions | undefined {
    const chosen = this.files.open.get(filename)?.languageId.replace(/^phrasemill-/, '');
    const byExtension = findLanguage(filename);
    const language = byExtension ?? (chosen ? findLanguage('', chosen) : undefined);
    if (!language || language.sign?.test(this.files.skim(filename)) === false) return undefined;
    return byExtension ? this.options : ({ ...this.options, language: language.name } as CompileOptions);
  }

  /** The grammars of those entries that are not a part of another's. */
  async #outermost(entries: string[]): Promise<Grammar[]> {
    let grammars: Grammar[] = [];
    const holds = ({ model }: Grammar, entry: string): boolean =>
      (findLanguage(entry) ?? model.language) === model.language &&
      model.files.some((file) => file.filename === entry && (model.language.isCompanion?.(file) ?? true));
    for (const entry of entries) {
      if (grammars.some((grammar) => holds(grammar, entry))) continue;
      const grammar = this.#fresh.get(entry) ?? (await this.#analyse(entry));
      if (grammar) grammars = [...grammars.filter((other) => !holds(grammar, other.entry)), grammar];
    }
    return grammars;
  }

  async #analyse(entry: string): Promise<Grammar | undefined> {
    const options = this.#optionsFor(entry);
    if (!options) return undefined;
    const asked = new Set<string>();
    const recording: Recording = new Map();
    const below = recorded(this.files.openHost(), recording);
    const host: Host = {
      ...below,
      read(filename) {
        asked.add(filename);
        return below.read(filename);
      },
    };
    const grammar = {
      entry,
      options,
      asked,
      recording,
      openHost: () => this.files.openHost(),
      model: await analyse({ host, units: [{ filename: entry }] }, options),
    };
    for (const file of grammar.model.files) noteMarks(file, this.files.marksOf(file.filename));
    this.#fresh.set(entry, grammar);
    return grammar;
  }

  /** The grammars that may read these files, at any remove and the furthest first, told without parsing them. */
  async #findReaders(filenames: string[]): Promise<string[]> {
    const { disk } = this;
    this.#onDisk ??= Promise.all(
      [...this.files.folders.keys()].map((folder) => disk?.findGrammars(folder) ?? []),
    ).then((all) => all.flat());
    const candidates = new Set([...(await this.#onDisk), ...this.files.open.keys()]);
    for (const filename of filenames) for (const each of this.#neighboursOf(filename)) candidates.add(each);
    const readers = [...candidates].flatMap((filename) => {
      const language = findLanguage(filename);
      return language ? [{ filename, text: this.files.skim(filename), language }] : [];
    });

    const found = new Set(filenames);
    const order: string[] = [];
    for (const filename of found) {
      for (const reader of readers) {
        if (reader.filename === filename) continue;
        if (
          reader.text.includes(baseName(filename)) ||
          reader.language.editing.mayFind?.(
            reader,
            filename,
            this.options[reader.language.name as keyof CompileOptions],
          )
        ) {
          found.add(reader.filename);
          order.push(reader.filename);
        }
      }
    }
    return [...new Set(order.reverse())];
  }

  /** A file that was opened with no folder may still be read by a grammar beside it, or above its folder of catalogues. */
  #neighboursOf(filename: string): string[] {
    const host = this.files.openHost();
    const own = folderOf(filename).replace(/[\\/][^\\/]+[\\/]LC_MESSAGES$/i, '');
    return [own, folderOf(own)].flatMap((folder) => {
      try {
        return host.list(folder, '').filter((each) => findLanguage(each));
      } catch {
        return [];
      }
    });
  }
}

/** A word list is all text, and a file of another format may only have been looked into. */
function holdsSyntax({ entry, model }: Grammar, file: SourceFile): boolean {
  const language = findLanguage(file.filename);
  if (language) return language.sign?.test(file.text) ?? true;
  return (
    file.filename === entry ||
    isCatalogue(file.filename) ||
    /\.[ct]sv$/i.test(file.filename) ||
    definesIn(model, file) ||
    model.references.some(({ place }) => place.file === file)
  );
}

function definesIn({ definitions }: Model, file: SourceFile): boolean {
  return definitions.some(({ place }) => place.file === file);
}

/** Of several grammars that have a file, one that takes names from it comes first. */
function viewIn(grammars: Grammar[], filename: string): View | undefined {
  const views = grammars.flatMap((grammar) => {
    const file = grammar.model.files.find((each) => each.filename === filename);
    return file && holdsSyntax(grammar, file) ? [{ ...grammar, file }] : [];
  });
  return (
    views.find(({ entry }) => entry === filename) ??
    views.find(({ model, file }) => definesIn(model, file)) ??
    views[0]
  );
}
