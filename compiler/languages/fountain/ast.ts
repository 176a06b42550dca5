// What syntax.peggy makes. Parentheses around a single alternative leave no trace.

import type { Place } from '../../source/source-file.js';

export interface Statement {
  name: string;
  /** Missing where it has a syntax error. */
  definition?: Definition;
  place: Place;
}

export interface Definition {
  parameters: Variable[];
  /** Marked `(*)`. */
  backtracks: boolean;
  /** Marked `(!)`. */
  isOrdered: boolean;
  body: Term[];
}

export type Term = Terminal | Constraint | Call | Choice | Loop;

export interface Terminal {
  kind: 'terminal';
  text: string;
  place: Place;
}

export interface Constraint {
  kind: 'constraint';
  variable: string;
  variablePlace: Place;
  operator: '=' | '+=' | '-=' | '<' | '<=' | '>' | '>=';
  operand: Variable | Literal;
  place: Place;
}

export interface Variable {
  kind: 'variable';
  name: string;
  place: Place;
}

export interface Literal {
  kind: 'literal';
  value: number | string;
}

export interface Call {
  kind: 'call';
  name: string;
  arguments: Variable[];
  /** Set by the generator, where it writes the production in place of the call. */
  inlined?: Definition & { name: string; place: Place };
  place: Place;
}

export interface Choice {
  kind: 'choice';
  /** Two or more. */
  alternatives: Alternative[];
  place: Place;
}

export interface Alternative {
  terms: Term[];
  place: Place;
}

export interface Loop {
  kind: 'loop';
  body: Term[];
  place: Place;
}

/** Calls `visit` on each of the terms and on all inside them, in source order. */
export function eachTerm(terms: readonly Term[], visit: (term: Term) => void): void {
  for (const term of terms) {
    visit(term);
    if (term.kind === 'loop') eachTerm(term.body, visit);
    if (term.kind === 'choice') for (const { terms } of term.alternatives) eachTerm(terms, visit);
  }
}

/** The unbroken run of constraints that starts at `from`. */
export function constraintsAt(terms: readonly Term[], from: number): Constraint[] {
  const run: Constraint[] = [];
  for (let term = terms[from]; term?.kind === 'constraint'; term = terms[from + run.length]) run.push(term);
  return run;
}

export function isSum({ operator }: Constraint): boolean {
  return operator === '+=' || operator === '-=';
}

export function variablesOf({ variable, operand }: Constraint): string[] {
  return operand.kind === 'variable' ? [variable, operand.name] : [variable];
}

/** The texts of a choice whose alternatives are all plain terminals. */
export function wordsOf({ alternatives }: Choice): string[] | undefined {
  const words: string[] = [];
  for (const { terms } of alternatives) {
    if (terms.length !== 1 || terms[0]?.kind !== 'terminal') return undefined;
    words.push(terms[0].text);
  }
  return words;
}
