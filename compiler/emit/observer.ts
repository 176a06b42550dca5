// The code that only the observed form of a module has. model/observer.ts says what each call means.

import type { Place } from '../source/source-file.js';
import { spanOf } from '../source/source-file.js';
import type { Code, Declaration } from './code.js';
import { declareConstant, join, js, local, NOTHING } from './code.js';
import { literal } from './literals.js';

export const OBSERVER = local('observer');

export function spotOf(place: Place): Code {
  const { line, column, endLine, endColumn } = spanOf(place);
  return js`[${literal(place.file.filename)}, ${line}, ${column}, ${endLine}, ${endColumn}]`;
}

export function ruleSite(rule: string | undefined, place: Place, mayRecall = false): Declaration {
  const name = rule === undefined ? NOTHING : js`rule: ${literal(rule)}, `;
  return declareConstant('site', js`{ ${name}spot: ${spotOf(place)}, mayRecall: ${literal(mayRecall)} }`);
}

/** The index that was `drawn`, unless the observer wants another of those weights. */
export function asked(weights: Code, drawn: Code, out?: Code): Code {
  return js`${OBSERVER}.choose(${weights}, ${drawn}${out ? js`, ${out}` : NOTHING})`;
}

/** `index`, told as the option that the running rule took, of those at these places. */
export function taken(places: Place[], index: Code): Code {
  return js`${OBSERVER}.take(${declareConstant('spots', js`[${join(places.map(spotOf))}]`)}, ${index})`;
}

/** `text`, as one use of a rule. It adds no function to the stack. */
export function observed(site: Code, text: Code): Code {
  return js`${OBSERVER}.leave((${OBSERVER}.enter(${site}), ${text}))`;
}
