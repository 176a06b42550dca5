// What the page asks of the worker that runs grammars, and what it gets.
import type { Diagnostic, Listing, Update } from '../../compiler/tools.js';
import type { File, Work } from '../work/work.js';

export type Span = Pick<Diagnostic, 'filename' | 'line' | 'column' | 'endLine' | 'endColumn'>;

export interface ContextField {
  name: string;
  /** What is passed while the field is empty, if the key is required. */
  standIn?: string;
  isJson: boolean;
  /** For a part of the game's state, which is drawn while its field is empty: its options, or any number. */
  state?: string[] | 'number';
}

export interface Problem extends Diagnostic {
  /** What to put in the context's fields, to be in the state that it speaks of. */
  context?: Work['context'];
}

export interface Outline {
  diagnostics: Problem[];
  /** The language that the grammar seems to be in, where it has errors in that of its name. */
  otherLanguage?: { title: string; extension: string };
  /** The catalogues that are behind the grammar. */
  behind?: string[];
  /** Missing while the grammar has errors. */
  choices?: { starts: Choice[]; locales: Choice[]; fields: ContextField[] };
}

export interface Choice {
  value: string;
  label: string;
}

/** A stretch of a text, and the innermost option that made it. */
export interface Piece {
  text: string;
  from?: Span & { rule: string; isInner: boolean };
}

export type Sample = { pieces: Piece[] } | { problem: string };

export interface Chances extends Listing {
  /** The length is in code points, and is that of the whole text, of which only the start may be here. */
  texts: { text: string; chance: number; length: number }[];
}

export type Format = 'js' | 'ts' | 'script';

/** A file that was chosen or dropped. */
export interface Given {
  name: string;
  content: Blob;
}

export interface Unpacked {
  files: Work['files'];
  /** Whether they are a grammar of their own. Otherwise they join the open one. */
  isGrammar: boolean;
  /** A sentence for each file that is left out. */
  skipped: string[];
}

export interface Tasks {
  outline(work: Work): Promise<Outline>;
  texts(work: Work): Promise<Sample[]>;
  chances(work: Work, ways: number): Promise<Chances>;
  unpack(work: Work, given: Given[]): Promise<Unpacked>;
  /** Gives the new catalogue, and the grammar, which gains the `setting` if it names no folder of catalogues yet. */
  addLocale(work: Work, locale: { id: string; name: string }, setting: string): Promise<[File, File]>;
  updateLocales(work: Work): Promise<(File & Update)[]>;
  module(
    work: Work,
    format: Format,
  ): Promise<{ filename: string; code: string; bytes: number; gzipped: number }>;
}

/** `started` comes once the code is loaded, since a slow network is no runaway. */
export type Reply = 'started' | { result: unknown } | { problem: string };
