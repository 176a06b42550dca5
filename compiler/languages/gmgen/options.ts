import { BOOLEAN, COUNT, type OptionRule, objectOf, STRING } from '../../option-rules.js';

export interface GmgenOptions {
  /** Removes white space from both ends of the text. The default is true. */
  trim?: boolean | undefined;
  /** Makes one space of each run of spaces and tabs. The default is true. */
  cleanMultipleSpaces?: boolean | undefined;
  /** Prints nothing for a missing key, rather than `%key%`. The default is true. */
  clearMissingKeys?: boolean | undefined;
  /** How deep keys may nest, past which a key counts as missing. The default is 100. */
  maxIterations?: number | undefined;
  /** What `@repeat` puts between its rounds. The default is a space. */
  repeatSeparator?: string | undefined;
}

export type Settings = { [Name in keyof GmgenOptions]-?: NonNullable<GmgenOptions[Name]> };

export const GMGEN_OPTIONS: OptionRule = objectOf({
  trim: BOOLEAN,
  cleanMultipleSpaces: BOOLEAN,
  clearMissingKeys: BOOLEAN,
  maxIterations: COUNT,
  repeatSeparator: STRING,
});

export function withDefaults(options: GmgenOptions = {}): Settings {
  return {
    trim: options.trim ?? true,
    cleanMultipleSpaces: options.cleanMultipleSpaces ?? true,
    clearMissingKeys: options.clearMissingKeys ?? true,
    maxIterations: options.maxIterations ?? 100,
    repeatSeparator: options.repeatSeparator ?? ' ',
  };
}
