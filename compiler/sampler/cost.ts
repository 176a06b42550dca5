// The one model of what a grammar of choices can cost. Limits, meters and the form of a gsub all rest on it.

import { figure, LIMITS } from '../limits.js';
import { remember } from '../remember.js';
import type { Reporter } from '../source/diagnostics.js';
import type { Cost, Field, Node, Rule } from './tree.js';
import { childrenOf, groupRules, rowsOf } from './tree.js';

const FREE: Cost = { length: 0, finalLength: 0, steps: 0, size: 0, frames: 0, levels: 0 };
const ENDLESS: Cost = {
  length: Infinity,
  finalLength: Infinity,
  steps: Infinity,
  size: Infinity,
  frames: Infinity,
  levels: Infinity,
};

/** The cost of one of the parts, or of them all. */
function combine(costs: Iterable<Cost>, merge: (a: number, b: number) => number): Cost {
  const all = { ...FREE };
  for (const cost of costs) {
    all.length = merge(all.length, cost.length);
    all.finalLength = merge(all.finalLength, cost.finalLength);
    all.steps = merge(all.steps, cost.steps);
    all.size = merge(all.size, cost.size);
    all.frames = Math.max(all.frames, cost.frames);
    all.levels = Math.max(all.levels, cost.levels);
  }
  return all;
}

function addStep(cost: Cost): void {
  cost.steps++;
  cost.size++;
}

const add = (a: number, b: number): number => a + b;

/** What is more than an expression takes a function of its own, unless it is the whole of a rule. */
function ownFrames(node: Node): number {
  if (node.kind === 'custom') return node.frames ?? 0;
  if (node.kind === 'guarded' || node.kind === 'field' || node.kind === 'fresh') return 1;
  if (node.kind === 'sequence') return Number(node.parts.some(({ kind }) => kind === 'echo'));
  return Number(
    node.kind === 'choice' &&
      (node.options.length > 2 || node.deck !== undefined) &&
      node.options.some((each) => each.node.kind !== 'text'),
  );
}

/** The use of a rule is a step, unless the rule starts with a choice, which is one. */
function startsWithChoice(node: Node): boolean {
  return 'options' in node || (node.kind !== 'sequence' && childrenOf(node).some(startsWithChoice));
}

function withLongestField(cost: Cost, { call, forms }: Field): Cost {
  const names = new Set(forms.flatMap((form) => form.names));
  let longest = 0;
  for (const row of rowsOf(call.rule))
    for (const name of names) longest = Math.max(longest, row?.fields.get(name)?.length ?? 0);
  return {
    ...cost,
    length: Math.max(cost.length, longest),
    finalLength: Math.max(3 * cost.finalLength + 8, longest),
  };
}

export class Costs {
  readonly #ofRules = new Map<Rule, Cost>();
  readonly #ofCustoms = new Map<Node, Cost>();

  /** `isAccepted` may refuse a rule's cost. Its callers then get none of it, so that one mistake makes one error. */
  constructor(rules: Iterable<Rule> = [], isAccepted: (rule: Rule, cost: Cost) => boolean = () => true) {
    const bodiesOf = ({ body, stored = [] }: Rule): Node[] => [body, ...stored];
    for (const group of groupRules(rules, bodiesOf)) {
      for (const rule of group.rules) {
        const cost = group.isRecursive
          ? { ...ENDLESS }
          : combine(
              bodiesOf(rule).map((body) => this.of(body)),
              Math.max,
            );
        if (!startsWithChoice(rule.body)) addStep(cost);
        cost.frames += Number(ownFrames(rule.body) === 0);
        if (isAccepted(rule, cost)) this.#ofRules.set(rule, cost);
      }
    }
  }

  /** A rule that was not measured is free. */
  ofRule(rule: Rule): Cost {
    return this.#ofRules.get(rule) ?? FREE;
  }

  of(node: Node): Cost {
    if (node.kind === 'text')
      return { ...FREE, length: node.text.length, size: node.text.length, finalLength: node.text.length };
    if (node.kind === 'slot') return { ...FREE, finalLength: Infinity, steps: 1, size: 1 };
    if (node.kind === 'call') return this.ofRule(node.rule);
    if (node.kind === 'dice')
      return { ...FREE, length: 25, finalLength: 25, steps: node.count, size: 25 + node.count };
    return node.kind === 'custom'
      ? remember(this.#ofCustoms, node, () => this.#ofParent(node))
      : this.#ofParent(node);
  }

  #ofParent(node: Node): Cost {
    const each: Cost[] = [];
    for (const child of childrenOf(node)) {
      each.push(child.kind === 'echo' ? { ...(each[child.part] as Cost), steps: 0 } : this.of(child));
    }
    // What is only tested adds no text.
    const tested =
      node.kind === 'guarded'
        ? each.splice(0, node.subjects.length)
        : node.kind === 'field'
          ? each.splice(1)
          : [];
    if (node.kind === 'field') each[0] = withLongestField(each[0] as Cost, node);
    let inner = combine(each, 'options' in node ? Math.max : add);
    if (tested.length > 0)
      inner = combine([inner, ...tested.map((cost) => ({ ...cost, length: 0, finalLength: 0 }))], add);
    const cost = (node.kind === 'custom' && node.cost?.(inner)) || inner;
    if ('options' in node) addStep(cost);
    // No letter becomes more than three, and no article or ending is longer than the rest of this.
    if (node.kind === 'modified') cost.finalLength = 3 * cost.finalLength + 8;
    cost.frames += ownFrames(node);
    return cost;
  }
}

/** For a language that has no meter on its depth: reports the rules whose worst text could not be made in good time. */
export function measureWithinLimits(rules: readonly Rule[], reporter: Reporter): Costs {
  return new Costs(rules, ({ name, place }, { length, steps, frames }) => {
    if (length > LIMITS.textLength) {
      reporter.error(
        'text-too-long',
        place,
        `${name} can make a text longer than the limit of ${figure(LIMITS.textLength)} characters.`,
      );
    } else if (steps - 1 > LIMITS.expansions) {
      reporter.error(
        'too-many-expansions',
        place,
        `${name} can take more than the limit of ${figure(LIMITS.expansions)} expansions.`,
      );
    } else if (frames > LIMITS.callDepth) {
      reporter.error(
        'calls-too-deep',
        place,
        `The rules and nested choices under ${name} go deeper than the limit of ${figure(LIMITS.callDepth)} calls.`,
      );
    } else return true;
    return false;
  });
}

/** A call that can take no more than this is over in milliseconds, and is not worth counting. */
const MOST_UNCOUNTED = { work: 100_000, frames: 2000 };

/** The steps that a meter would count. */
export function workOf({ steps, length }: Cost): number {
  return steps + length / LIMITS.charactersInStep;
}

export function needsMeter(cost: Cost): boolean {
  return !(workOf(cost) <= MOST_UNCOUNTED.work && cost.frames <= MOST_UNCOUNTED.frames);
}
