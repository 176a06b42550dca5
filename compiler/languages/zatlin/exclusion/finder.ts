import { type Code, declareConstant } from '../../../emit/code.js';
import { regExpLiteral } from '../../../emit/literals.js';
import type { Exclusion } from '../ast.js';
import type { Grammar } from '../resolve.js';
import { matcherMaker } from './to-matchers.js';
import { regExpMaker } from './to-regexp.js';

/** What looks for the excluded pattern in a text: a `RegExp`, or a matcher function. */
export interface Finder {
  form: 'regexp' | 'matchers';
  code: Code;
}

/** Both forms find the same, so the pick between them never changes what a seed gives. */
export function exclusionFinders(grammar: Grammar): (exclusion: Exclusion, ruleName: string) => Finder {
  const toRegExp = regExpMaker(grammar);
  const toMatcher = matcherMaker(grammar);
  const regExps = new Map<string, Code>();

  return ({ excluded }, ruleName) => {
    const source = toRegExp(excluded);
    if (source === undefined) return { form: 'matchers', code: toMatcher(excluded, `${ruleName}_excluded`) };
    const code =
      regExps.get(source) ??
      declareConstant(`${ruleName}_EXCLUDED`, regExpLiteral(source), { place: excluded.place });
    regExps.set(source, code);
    return { form: 'regexp', code };
  };
}
