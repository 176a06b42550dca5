// A loop is where a generator spends its time, so the small productions that only it uses are written into it. They
// then share what is known of its variables, and a line end that follows one joins the texts that it ends in.

import type { CallGraph } from '../analyse/calls.js';
import type { Choice } from '../ast.js';
import { type Call, eachTerm, type Term, type Variable, wordsOf } from '../ast.js';

const MOST_INLINED_TERMS = 60;
const LONGEST_JOINED_TEXT = 4;

export function inlineCalls(terms: readonly Term[], graph: CallGraph): Term[] {
  const result: Term[] = [];
  for (const term of terms) {
    if (term.kind === 'call') result.push(inline(term, graph, { terms: MOST_INLINED_TERMS }) ?? term);
    else if (term.kind !== 'choice') result.push(term);
    else result.push(mapAlternatives(term, (inner) => inlineCalls(inner, graph)));
  }
  return joinTexts(result);
}

/** The call with its production's body in the caller's variables, unless something in it needs a function. */
function inline(call: Call, graph: CallGraph, budget: { terms: number }): Call | undefined {
  const production = graph.calledOnce.get(call.name);
  if (!production || new Set(call.arguments.map(({ name }) => name)).size < production.variables.length)
    return undefined;
  let isPossible = true;
  eachTerm(production.body, ({ kind }) => {
    isPossible &&= kind !== 'loop' && --budget.terms >= 0;
  });
  if (!isPossible) return undefined;

  const rename = (name: string): string =>
    (call.arguments[production.parameters.findIndex((own) => own.name === name)] as Variable).name;
  const renamed = (variable: Variable): Variable => ({ ...variable, name: rename(variable.name) });
  const copy = (term: Term): Term => {
    if (term.kind === 'choice') return mapAlternatives(term, (terms) => joinTexts(terms.map(copy)));
    if (term.kind === 'constraint') {
      const operand = term.operand.kind === 'variable' ? renamed(term.operand) : term.operand;
      return { ...term, variable: rename(term.variable), operand };
    }
    if (term.kind !== 'call') return term;
    const inner = inline({ ...term, arguments: term.arguments.map(renamed) }, graph, budget);
    isPossible &&= inner !== undefined;
    return inner ?? term;
  };
  const body = joinTexts(production.body.map(copy));
  return isPossible ? { ...call, inlined: { ...production, body } } : undefined;
}

function joinTexts(terms: readonly Term[]): Term[] {
  const joined: Term[] = [];
  for (const term of terms) {
    const isShort = term.kind === 'terminal' && term.text.length <= LONGEST_JOINED_TEXT;
    const longer = isShort && endWith(joined.at(-1), term.text);
    if (longer) joined[joined.length - 1] = longer;
    else joined.push(term);
  }
  return joined;
}

/** The term with `text` added to each of the texts that it can end in, if it always ends in one. */
function endWith(term: Term | undefined, text: string): Term | undefined {
  let isPossible = true;
  const extend = (terms: readonly Term[]): Term[] => {
    const last = endWith(terms.at(-1), text);
    isPossible &&= last !== undefined;
    return last ? [...terms.slice(0, -1), last] : [];
  };
  let longer: Term | undefined;
  if (term?.kind === 'terminal') longer = { ...term, text: term.text + text };
  if (term?.kind === 'choice' && !wordsOf(term)) longer = mapAlternatives(term, extend);
  if (term?.kind === 'call' && term.inlined)
    longer = { ...term, inlined: { ...term.inlined, body: extend(term.inlined.body) } };
  return isPossible ? longer : undefined;
}

/** A list of words stays itself, since both directions share its table. */
function mapAlternatives(choice: Choice, change: (terms: Term[]) => Term[]): Choice {
  if (wordsOf(choice)) return choice;
  const alternatives = choice.alternatives.map(({ terms, place }) => ({ terms: change(terms), place }));
  return { ...choice, alternatives };
}
