import type { FileLoader } from '../source/file-loader.js';
import type { Place, SourceFile } from '../source/source-file.js';
import type { Export } from './exports.js';
import type { Naming } from './names.js';
import type { ReportDetails } from './report.js';
import type { TemplateEntry } from './template.js';

/** What a language's `analyse` is given. */
export interface Job<Options = unknown> extends Naming {
  /** The units of one grammar, in order. */
  sources: [SourceFile, ...SourceFile[]];
  start: string | undefined;
  /** The language's own options, already checked. */
  options: Options | undefined;
  /** The other language that a file's extension names, unless the `language` option overrides extensions. */
  otherLanguageOf(filename: string): string | undefined;
  files: FileLoader;
  /** What to say of JSON where this language expects none. */
  explainJson(text: string): string;
}

/** What it gives, with whatever else its `generate` needs. After an error it may give less, or nothing. */
export interface Analysed {
  exports: Export[];
  /** What `inspect` tells beyond the exports. */
  details?(): ReportDetails;
  /** For a language of weighted choices: each choice, with the place and the written chance of each option. */
  choices?(): { place: Place; chance: number }[][];
  /** For each `no-option` warning, by its place: the texts of the context's keys in the state that it shows. */
  states?: { place: Place; context: Record<string, string> }[];
  /** For a language that is translated through gettext. */
  template?(): TemplateEntry[];
  /** Whether a call may look this name up by a text, which no rename can follow. */
  mayCompose?(name: string): boolean;
  /** Set for `generate` alone: asks for the form of the module that `enumerate` and `trace` run. */
  isObserved?: boolean;
  isDetailed?: boolean;
}
