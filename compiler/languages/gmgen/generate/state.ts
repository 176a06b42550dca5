// The code that reads what a call carries from key to key. A grammar gets only the machinery that it needs.

import type { Code } from '../../../emit/code.js';
import { helper, js, local, NOTHING } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { literal } from '../../../emit/literals.js';
import { OBSERVER } from '../../../emit/observer.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import type { Parameter } from '../../../sampler/generate/state.js';
import { CONTEXT, counted, METER, RANDOM, storedText } from '../../../sampler/generate/state.js';
import type { Place } from '../../../source/source-file.js';
import type { Condition, Key, Read } from '../analyse/expression.js';
import type { GmgenGrammar } from '../analyse/index.js';

export const GAPS: Parameter = {
  local: local('gaps'),
  type: helper('Gaps'),
  initial: js`${helper('noGaps')}()`,
};

/** What the code for a node is made with. */
export interface Emitting {
  grammar: GmgenGrammar;
  scope: Scope;
}

export function missingText(name: string, { settings, escapeText }: GmgenGrammar): Code {
  return literal(settings.clearMissingKeys ? '' : escapeText(`%${name}%`));
}

/** The text for a value of the context, or `undefined`. */
export function givenText(value: Code, { hasGaps, isObserved }: GmgenGrammar): Code {
  const code = js`${helper('givenText')}(${isObserved ? js`${helper('narrowGiven')}(${value}, ${RANDOM.local}, ${OBSERVER})` : value}, ${RANDOM.local})`;
  return hasGaps ? js`${helper('escapeGapSign')}(${code})` : code;
}

/** The text that a key has without its body being expanded, or `undefined`. */
export function knownText({ name, isAssigned, isDefinition }: Key, grammar: GmgenGrammar): Code {
  const given = givenText(contextValue(CONTEXT, name), grammar);
  return isAssigned || isDefinition ? js`(${storedText(name)} ?? (${storedText(name)} = ${given}))` : given;
}

/** Whether the context or an assignment has given the key a value. It draws nothing. */
export function isSet({ name, isAssigned }: Key): Code {
  const isGiven = js`${contextValue(CONTEXT, name)} != null`;
  return isAssigned ? js`${storedText(name)} !== undefined || ${isGiven}` : isGiven;
}

export function metered(
  code: Code,
  place: Place,
  { hasMeter }: GmgenGrammar,
  charactersInStep?: number,
): Code {
  return hasMeter ? counted(code, place, charactersInStep) : code;
}

/** A function that may be called only after the rest is expanded. */
export function task(run: Code, { hasMeter, isObserved }: GmgenGrammar): Code {
  const code = isObserved ? js`${OBSERVER}.later(${run})` : run;
  return hasMeter ? js`${helper('atThisLevel')}(${METER}, ${code})` : code;
}

/** Makes the code of a read or a condition wait for its key, if an assignment to that may come later. */
export function whenSet(site: Read | Condition, fragment: Fragment, grammar: GmgenGrammar): Fragment {
  const { sites, enclosing } = grammar.waiting;
  if (!sites.has(site)) return fragment;
  const isBeingSet = enclosing.has(site.key)
    ? js` || ${GAPS.local}.beingSet.has(${literal(site.key.name)})`
    : NOTHING;
  const later = task(js`() => ${fragment.code}`, grammar);
  return {
    code: js`${helper('whenSet')}(${GAPS.local}, ${isSet(site.key)}${isBeingSet}, ${later})`,
    form: 'primary',
  };
}

/** Hands `text` to the function `then` once its gaps are filled. */
export function whenWhole(text: Code, then: Code): Fragment {
  return { code: js`${helper('whenWhole')}(${GAPS.local}, ${text}, ${then})`, form: 'primary' };
}
