// What a language is to the rest of the compiler.

import type { Program } from '../emit/module.js';
import type { OptionRule } from '../option-rules.js';
import type { Reporter } from '../source/diagnostics.js';
import type { FileLoader } from '../source/file-loader.js';
import type { SourceFile } from '../source/source-file.js';

export interface Job<Options = undefined> {
  /** The units of one grammar, in order. */
  sources: [SourceFile, ...SourceFile[]];
  start: string | undefined;
  /** The language's own options, already checked. */
  options: Options | undefined;
  /** The other language that a file's extension names, unless the `language` option overrides extensions. */
  otherLanguageOf(filename: string): string | undefined;
  files: FileLoader;
  reporter: Reporter;
}

/** The exports of a language's `index.ts`. */
export interface Frontend {
  /** Gives `undefined` only after reporting an error. */
  compile(job: Job<unknown>): Program | undefined;
  /** Whether a file is compiled as a part of another, as a translation is, and so is no entry of its own. */
  isCompanion?(file: SourceFile): boolean;
}

export interface Language {
  name: string;
  extension: string;
  /** Checks the compile option that has the language's name. */
  options?: OptionRule;
  /** Loading on demand keeps each language's parser out of the others' start-up time. */
  load(): Promise<Frontend>;
}
