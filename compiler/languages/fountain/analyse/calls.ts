// What both directions need to know of the call graph.

import { components, isCycle } from '../../../model/components.js';
import type { Constraint, Term } from '../ast.js';
import { eachTerm, isSum, variablesOf } from '../ast.js';
import type { Production, Productions } from './resolve.js';

export interface Group {
  /** Productions that call each other, or a single one. */
  members: Production[];
  isRecursive: boolean;
}

export interface CallGraph {
  /** Each follows those that it calls. */
  groups: Group[];
  /** For each production's name, whether it may change each of its parameters. */
  changes: Map<string, boolean[]>;
  /** The productions that have one call in the whole grammar. */
  calledOnce: Map<string, Production>;
}

export function analyseCalls(productions: Productions): CallGraph {
  const callees = ({ calls }: Production): Production[] =>
    calls.map(({ name }) => productions.get(name) as Production);
  const graph: CallGraph = { groups: [], changes: new Map(), calledOnce: new Map() };
  const called = new Set<Production>();
  for (const callee of [...productions.values()].flatMap(callees)) {
    if (called.has(callee)) graph.calledOnce.delete(callee.name);
    else graph.calledOnce.set(callee.name, callee);
    called.add(callee);
  }
  for (const members of components(productions.values(), callees)) {
    graph.groups.push({ members, isRecursive: isCycle(members, callees) });
    for (const { name, parameters, body } of members) {
      const changed = changedIn(body, graph);
      graph.changes.set(
        name,
        parameters.map((parameter) => changed.has(parameter.name)),
      );
    }
  }
  return graph;
}

/** The variables that a constraint may bind or change. */
export function changedBy(constraint: Constraint): string[] {
  const { operator, variable } = constraint;
  if (operator === '=') return variablesOf(constraint);
  return isSum(constraint) ? [variable] : [];
}

/** The variables that the terms may bind or change. A production that is not analysed yet may change any argument. */
export function changedIn(terms: readonly Term[], { changes }: CallGraph): Set<string> {
  const changed = new Set<string>();
  eachTerm(terms, (term) => {
    if (term.kind === 'constraint') for (const variable of changedBy(term)) changed.add(variable);
    if (term.kind !== 'call') return;
    for (const [i, { name }] of term.arguments.entries())
      if (changes.get(term.name)?.[i] ?? true) changed.add(name);
  });
  return changed;
}
