import { at, type Code, helper, js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { constraintsAt, type Term, type Terminal } from '../ast.js';
import { emitBacktrackingChoice } from './backtracking-choice.js';
import { emitCall } from './call.js';
import { emitConstraint } from './constraint.js';
import { emitGuardedChoice } from './guarded-choice.js';
import { emitGeneratingLoop, emitParsingLoop } from './loop.js';
import { fail, type Scope } from './scope.js';

/** Statements that run on to their end if the terms succeed, and otherwise take the scope's exit. */
export function emitSequence(terms: readonly Term[], scope: Scope): Code[] {
  const parts: Code[][] = [];
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i] as Term;
    if (term.kind === 'loop' && scope.direction === 'generate') {
      const postconditions = constraintsAt(terms, i + 1);
      parts.push(emitGeneratingLoop(term, postconditions, scope));
      i += postconditions.length;
    } else {
      parts.push(emitTerm(term, scope));
    }
  }
  return parts.flat();
}

function emitTerm(term: Term, scope: Scope): Code[] {
  switch (term.kind) {
    case 'terminal':
      return term.text === '' ? [] : [at(term.place, emitTerminal(term, scope))];
    case 'constraint':
      return emitConstraint(term, scope);
    case 'call':
      return emitCall(term, scope);
    case 'choice':
      return (scope.production.backtracks ? emitBacktrackingChoice : emitGuardedChoice)(term, scope);
    case 'loop':
      return emitParsingLoop(term, scope);
  }
}

function emitTerminal({ text, place }: Terminal, scope: Scope): Code {
  if (scope.direction === 'generate') return js`${helper('writeTerminal')}(run, ${literal(text)});`;
  return js`if (!${helper('readTerminal')}(run, ${literal(text)})) ${fail(scope, place)}`;
}
