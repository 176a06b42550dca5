import { BOOLEAN, listOf, type OptionRule, objectOf, STRING } from '../../option-rules.js';

export interface PhraseOptions {
  /** Gives the classes in gsubs (`%a`, `%d`, …) the meaning that they have in the C locale. */
  ascii?: boolean | undefined;
  /** Ships only these translations. */
  locales?: readonly string[] | undefined;
}

export const PHRASE_OPTIONS: OptionRule = objectOf({ ascii: BOOLEAN, locales: listOf(STRING) });
