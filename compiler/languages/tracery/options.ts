import { type OptionRule, objectOf, oneOf } from '../../option-rules.js';

export interface TraceryOptions {
  /**
   * `'original'` gives the modifiers of tracery-grammar, faults included. With `'none'`, a call supplies every one.
   * The default is `'corrected'`.
   */
  modifiers?: 'corrected' | 'original' | 'none' | undefined;
}

export const TRACERY_OPTIONS: OptionRule = objectOf({ modifiers: oneOf(['corrected', 'original', 'none']) });
