// What a language is to the rest of the compiler.

import type { Declaration } from '../emit/code.js';
import type { Entry } from '../model/exports.js';
import type { Analysed, Job } from '../model/job.js';
import type { OptionRule } from '../option-rules.js';
import type { SourceFile } from '../source/source-file.js';

/** The exports of a language's `index.ts`. */
export interface Frontend<Grammar extends Analysed = Analysed> {
  /** Finds every mistake, notes every name, and makes no code. */
  analyse(job: Job): Grammar | undefined;
  /** Declares each entry of a grammar that has no errors. It reports nothing. */
  generate(grammar: Grammar): Map<Entry, Declaration>;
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
