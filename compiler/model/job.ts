import type { FileLoader } from '../source/file-loader.js';
import type { SourceFile } from '../source/source-file.js';
import type { Export } from './exports.js';
import type { Naming } from './names.js';
import type { ReportDetails } from './report.js';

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
}

/** What it gives, with whatever else its `generate` needs. After an error it may give less, or nothing. */
export interface Analysed {
  exports: Export[];
  /** What `inspect` tells beyond the exports. */
  details?(): ReportDetails;
  /** Set for `generate` alone: asks for the form of the module that `enumerate` and `trace` run. */
  isObserved?: boolean;
  isDetailed?: boolean;
}
