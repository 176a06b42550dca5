// Work can multiply only through calls, loops and fresh draws, so those are what count against `maxSteps`.

import { at, type Code, helper, js, NOTHING } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import type { Place } from '../../../source/source-file.js';
import { type Term, wordsOf } from '../ast.js';
import type { Scope } from './scope.js';

/** A long body counts as several steps, so that no step takes long. */
const TERMS_IN_A_STEP = 100;
const CHARACTERS_IN_A_TERM = 100;

/** The statement that counts one pass through `terms`. */
export function chargeFor(terms: readonly Term[], place: Place, scope: Scope): Code {
  const steps = 1 + Math.floor(weigh(terms, scope) / TERMS_IN_A_STEP);
  return at(place, js`${helper('spend')}(run, ${placeText(place)}${steps > 1 ? js`, ${steps}` : NOTHING});`);
}

/** Whether the alternatives are tried in a drawn order. */
export function drawsAlternatives({ direction, production }: Scope): boolean {
  return direction === 'generate' && production.backtracks && !production.isOrdered;
}

/** How many terms one pass can meet before something else counts a step. */
function weigh(terms: readonly Term[], scope: Scope): number {
  return terms.reduce((sum, term) => sum + 1 + weighInside(term, scope), 0);
}

function weighInside(term: Term, scope: Scope): number {
  if (term.kind === 'terminal' && scope.direction === 'parse')
    return Math.floor(term.text.length / CHARACTERS_IN_A_TERM);
  if (term.kind !== 'choice') return 0;
  // A list of words is drawn from at once, and a search of a long one counts its own steps.
  if (scope.production.backtracks && wordsOf(term))
    return scope.direction === 'parse' ? Math.min(term.alternatives.length, TERMS_IN_A_STEP) : 0;
  const merge = drawsAlternatives(scope) ? Math.max : (a: number, b: number) => a + b;
  return term.alternatives.reduce((whole, { terms }) => merge(whole, weigh(terms, scope)), 0);
}
