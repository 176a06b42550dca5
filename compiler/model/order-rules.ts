import { figure, LIMITS } from '../limits.js';
import type { Reporter } from '../source/diagnostics.js';
import type { Place } from '../source/source-file.js';
import { components, isCycle } from './components.js';

export interface LinkedRule<Self> {
  name: string;
  place: Place;
  references: { target: Self; place: Place }[];
}

interface OrderRequest<Rule> {
  rules: Iterable<Rule>;
  /** A cycle that these reach is an error. Any other is a warning. */
  required: Rule[];
  /** Lets a language add its own error number to the message about a cycle. */
  cyclePrefix?: string;
}

/**
 * For languages without recursion: lists each rule after those that it uses, less the rules that lead into a cycle.
 * Reports cycles, and chains past the limit.
 */
export function orderRules<Rule extends LinkedRule<Rule>>(
  request: OrderRequest<Rule>,
  reporter: Reporter,
): Rule[] {
  const targets = (rule: Rule): Rule[] => rule.references.map(({ target }) => target);
  let required: Set<Rule> | undefined;
  const chainLengths = new Map<Rule, number>();

  for (const members of components(request.rules, targets)) {
    const rule = members[0] as Rule;
    if (isCycle(members, targets)) {
      const { names, place } = shortestCycle(rule, new Set(members));
      const message = `${request.cyclePrefix ?? ''}Recursion is not allowed: ${names.join(' -> ')}.`;
      required ??= new Set(components(request.required, targets).flat());
      if (required.has(rule)) reporter.error('cycle', place, message);
      else reporter.warning('cycle', place, `${message} The rules that lead into it are not exported.`);
    } else if (rule.references.every(({ target }) => chainLengths.has(target))) {
      const length = 1 + targets(rule).reduce((most, next) => Math.max(most, chainLengths.get(next) ?? 0), 0);
      if (length <= LIMITS.ruleChain) chainLengths.set(rule, length);
      else {
        const message = `${rule.name} starts a chain of rules longer than the limit of ${figure(LIMITS.ruleChain)}.`;
        reporter.error('chain-too-long', rule.place, message);
      }
    }
  }
  return [...chainLengths.keys()];
}

/** A breadth-first search from `first` back to itself. The place is that of the closing reference. */
function shortestCycle<Rule extends LinkedRule<Rule>>(
  first: Rule,
  members: Set<Rule>,
): { names: string[]; place: Place } {
  const callers = new Map<Rule, Rule | undefined>([[first, undefined]]);
  for (const rule of callers.keys()) {
    for (const { target, place } of rule.references) {
      if (target === first) {
        const names = [first.name];
        for (let step: Rule | undefined = rule; step; step = callers.get(step)) names.push(step.name);
        return { names: names.reverse(), place };
      }
      if (members.has(target) && !callers.has(target)) callers.set(target, rule);
    }
  }
  throw new Error('A strongly connected component has a cycle through each member.');
}
