// The code that only the observed form of a module has. model/observer.ts says what each call means.

import type { Place } from '../source/source-file.js';
import { spanOf } from '../source/source-file.js';
import type { Code, Declaration } from './code.js';
import { declareConstant, js, local, NOTHING } from './code.js';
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

/** `text`, as one use of a rule. It adds no function to the stack. */
export function observed(site: Code, text: Code): Code {
  return js`${OBSERVER}.leave((${OBSERVER}.enter(${site}), ${text}))`;
}
