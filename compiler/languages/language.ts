// What a language is to the rest of the compiler, and to the tools.

import type { Declaration } from '../emit/code.js';
import type { Syntax } from '../model/colours.js';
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
}

/** A language's `row.ts`. Every command loads it, so it imports nothing that parses or analyses. */
export interface Language<Name extends string = string> {
  name: Name;
  title: string;
  /** In lower case. */
  extension: `.${string}`;
  /** Where other formats have that extension too: what only a grammar holds. */
  sign?: RegExp;
  /** Whether a `.json` file of this shape is in the language. One that cannot be read is `undefined`. */
  claimsJson?(json: unknown, start?: string): boolean;
  /** Whether a file is compiled as a part of another, as a translation is, and so is no entry of its own. */
  isCompanion?(file: SourceFile): boolean;
  /** Whether `extract` makes a gettext template of it. The options leave its catalogues unread. */
  optionsToExtract?: object;
  /** Checks the compile option that has the language's name. */
  options?: OptionRule;
  /** Loading on demand keeps each language's parser out of the others' start-up time. */
  load(): Promise<Frontend>;
  colours: Syntax;
  editing: Editing;
}

/** A kind of name from the model, or fixed words. */
export type Offer =
  'names' | 'variables' | 'arguments' | 'attributes' | { words: readonly string[]; are: string };

/** What an editor needs beyond the model. */
export interface Editing {
  /** Its word for a rule. */
  noun: string;
  comments: { lineComment?: string; blockComment?: [string, string] };
  /** Each is an opener and its closer. */
  pairs: string[];
  /** Whether a name that nothing defines is a key of the context, and no mistake. */
  readsContext?: boolean;
  /**
   * What to offer where the line before the cursor matches. The group `word` is what has been typed, and `owner` is the
   * name whose attributes are wanted.
   */
  completions: [before: RegExp, ...Offer[]][];
  /** For JSON: a whole construct inside a string. Completions then see just the open string, with a space for each. */
  wholeInString?: RegExp;
  /** Whether a grammar may read a file whose name it does not hold. `options` are the language's own. */
  mayFind?(reader: SourceFile, filename: string, options: unknown): boolean;
  /** The locale that a file is written in, if it says. */
  localeOf?(file: SourceFile): string | undefined;
  /** Text to add to a rule's file, which exports a local rule under another name. */
  expose?(rule: string, as: string): string;
  /** Starts a line that holds a start rule with no name. */
  namelessStart?: RegExp;
}

export const JSON_EDITING: Pick<Editing, 'comments' | 'pairs'> = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  pairs: ['{}', '[]', '""'],
};

export const isJsonObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
