import { BOOLEAN, type OptionRule, objectOf } from '../../option-rules.js';

export interface PhraseOptions {
  /** Gives the classes in gsubs (`%a`, `%d`, …) the meaning that they have in the C locale. */
  ascii?: boolean | undefined;
}

export const PHRASE_OPTIONS: OptionRule = objectOf({ ascii: BOOLEAN });
