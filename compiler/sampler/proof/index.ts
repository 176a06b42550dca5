// The proof that no state lacks a text. A state gives each remembered rule, on its own, one of its values.

import { figure, LIMITS } from '../../limits.js';
import type { Analysed } from '../../model/job.js';
import { remember } from '../../remember.js';
import type { Reporter } from '../../source/diagnostics.js';
import type { Place } from '../../source/source-file.js';
import type { Condition, Test } from '../conditions.js';
import { testsIn } from '../conditions.js';
import type { Guarded, Node, Rule, Subject } from '../tree.js';
import { childrenOf, eachNode, groupRules, rulesReaching } from '../tree.js';
import type { Formula, State, Variable } from './formula.js';
import { joined, negated, Search, TooHard } from './formula.js';
import { describeState, formulasOf } from './variables.js';

export interface Proof {
  /** Where the ways start. */
  roots: Rule[];
  reporter: Reporter;
  /** Whether to warn of that option if it never holds. */
  isOwn(place: Place): boolean;
  /** What to say after "No option holds", for a translation. */
  where: string;
  /** The choices that have their warning already, from another locale. */
  warned: Set<Place>;
  states: NonNullable<Analysed['states']>;
}

export function proveStates({ roots, reporter, isOwn, where, warned, states }: Proof): void {
  const groups = groupRules(roots);
  const leading = rulesReaching(groups, ({ kind }) => kind === 'guarded');
  const tests: [Test, Subject][] = [];
  for (const { body } of leading) {
    eachNode(body, (node) => {
      if (node.kind !== 'guarded') return;
      for (const { condition } of node.options)
        for (const test of testsIn(condition)) tests.push([test, node.subjects[test.subject] as Subject]);
    });
  }
  const atoms = formulasOf(tests);
  const search = new Search();
  let budget = LIMITS.proofSteps + 100 * tests.length;

  /** No one question takes more than half of what is left, and each may take a little. */
  function withinBudget<Result>(work: () => Result): Result | 'too-hard' {
    const allowed = Math.max(budget / 2, 2000);
    search.left = allowed;
    try {
      return work();
    } catch (error) {
      if (error instanceof TooHard || error instanceof RangeError) return 'too-hard';
      throw error;
    } finally {
      budget -= allowed - search.left;
    }
  }

  function formulaOf(condition: Condition): Formula {
    if (condition.kind === 'not') return negated(formulaOf(condition.of));
    return 'parts' in condition
      ? joined(condition.kind, condition.parts.map(formulaOf))
      : (atoms.get(condition) as Formula);
  }

  function reportGap({ place, options }: Guarded, state: State | 'too-hard'): void {
    if (warned.size === warned.add(place).size) return;
    if (state === 'too-hard') {
      const message = `These conditions are too hard to decide${where} within ${figure(LIMITS.proofSteps)} steps, so some state may have no option that holds. An else option settles it.`;
      reporter.warning('no-option', place, message);
      return;
    }
    const order = options.flatMap(({ condition }) =>
      testsIn(condition).flatMap((test) => (atoms.get(test) as { variable?: Variable }).variable ?? []),
    );
    const { words, context } = describeState(state, order);
    reporter.warning(
      'no-option',
      place,
      `No option holds${where} ${words ? `where ${words}` : 'in any state'}. Add one that does, or one that ends in else.`,
    );
    states.push({ place, context });
  }

  /** The ways that reach each rule. */
  const ways = new Map<Rule, Formula[]>(roots.map((root) => [root, [true]]));

  function visitGuarded(node: Guarded, way: Formula): void {
    const own = node.options.map(
      ({ condition, weight }) => weight > 0 && (typeof condition !== 'object' || formulaOf(condition)),
    );
    const isElse = (i: number): boolean => node.options[i]?.condition === 'else';
    const noneHolds = joined('and', own.filter((_, i) => !isElse(i)).map(negated));
    const solve = (formula: Formula): State | 'too-hard' | undefined =>
      withinBudget(() => search.solve(joined('and', [way, formula])));
    if (!solve(true)) return;
    const gap = own.some((holds, i) => holds && isElse(i)) ? undefined : solve(noneHolds);
    if (gap) reportGap(node, gap);

    for (const { call } of node.subjects) visit(call, way);
    for (const [i, { node: option, place, condition }] of node.options.entries()) {
      const holds = joined('and', [own[i] as Formula, !isElse(i) || noneHolds]);
      if (solve(holds)) visit(option, joined('and', [way, holds]));
      // A weight of 0 alone is meant, as in a default.
      else if (condition && isOwn(place)) {
        const why =
          isElse(i) && own[i] ? 'Some other option holds in every state' : 'This option holds in no state';
        reporter.warning('dead-option', place, `${why} that reaches it${where}, so it never comes.`);
      }
    }
  }

  function visit(node: Node, way: Formula): void {
    if (node.kind === 'guarded') visitGuarded(node, way);
    else if (node.kind === 'call') remember(ways, node.rule, () => []).push(way);
    else if (node.kind === 'fresh') visit(node.node, withOtherLocals(way));
    else if (node.kind === 'choice') {
      const drawn = node.options.filter(({ weight }) => weight > 0);
      for (const option of drawn.length > 0 ? drawn : node.options.slice(-1)) visit(option.node, way);
    } else for (const child of childrenOf(node)) visit(child, way);
  }

  /** Inside a fresh rule, the local picks that the way speaks of are earlier ones. */
  function withOtherLocals(way: Formula): Formula {
    const earlier = new Map<Variable, Variable>();
    const renamed = withinBudget(() =>
      search.mapAtoms(way, (atom) =>
        atom.variable.isLocal
          ? {
              ...atom,
              variable: remember(earlier, atom.variable, (variable) => ({
                ...variable,
                isLocal: false,
                tested: new Set(),
              })),
            }
          : atom,
      ),
    );
    return renamed === 'too-hard' || renamed;
  }

  for (const rule of groups.flatMap(({ rules }) => rules).reverse()) {
    if (leading.has(rule) && ways.has(rule)) visit(rule.body, joined('or', ways.get(rule) as Formula[]));
  }
}
