// Where a call counts its work. Only an option that can take long pays: it is charged beforehand for all that lies
// between it and the next such options. So the plain words of a recursive grammar cost nothing.

import { LIMITS } from '../../../limits.js';
import { remember } from '../../../remember.js';
import { Costs, needsMeter, workOf } from '../../../sampler/cost.js';
import type { Cost, Custom, Node, Option, Rule } from '../../../sampler/tree.js';
import { childrenOf } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import type { Operation } from './rules.js';
import { custom } from './rules.js';

/** What takes no more steps than this is charged at its worst case, and has no meter of its own. */
const MOST_LIGHT = 256;

const isHeavy = (cost: Cost): boolean => !(workOf(cost) <= MOST_LIGHT);

function optionsOf({ body }: Rule): Option[] {
  const bottom = body.kind === 'custom' ? body.children[0] : body;
  return bottom?.kind === 'choice' ? bottom.options : [];
}

/** Changes the rules in place, if some call could take long or go deep. */
export function addMeter(rules: Rule[], costs: Costs): void {
  if (!rules.some((rule) => needsMeter(costs.ofRule(rule)))) return;

  const ofRules = new Map<Rule, number>();
  const worstLightOption = (rule: Rule): number =>
    optionsOf(rule)
      .map(({ node }) => costs.of(node))
      .reduce((most, cost) => (isHeavy(cost) ? most : Math.max(most, workOf(cost))), 0);

  function unmeteredWork(node: Node): number {
    if (node.kind === 'text') return node.text.length / LIMITS.charactersInStep;
    if (node.kind !== 'call') {
      const construct = node.kind === 'custom' ? (node.construct as Operation) : undefined;
      const own = construct?.kind === 'acting' ? construct.effects.length : 0;
      return childrenOf(node).reduce((sum, child) => sum + unmeteredWork(child), own);
    }
    const cost = costs.ofRule(node.rule);
    return isHeavy(cost) ? remember(ofRules, node.rule, () => 1 + worstLightOption(node.rule)) : workOf(cost);
  }

  /** What is copied, or changed, is charged by its length. */
  function countTexts(node: Node, place: Place): void {
    const counted = (inner: Node): Node =>
      isHeavy(costs.of(inner)) ? custom({ kind: 'counted' }, [inner], place, { isPlain: true }) : inner;
    for (const child of childrenOf(node)) countTexts(child, place);
    if (node.kind === 'modified') node.node = counted(node.node);
    if (node.kind !== 'custom') return;
    const { construct, children } = node as Custom<Operation>;
    if (construct.kind === 'original' || construct.kind === 'supplied') node.children = children.map(counted);
    else if (construct.kind === 'replace') construct.isCounted = true;
  }

  const heavy = rules.flatMap((rule) =>
    optionsOf(rule)
      .filter(({ node }) => isHeavy(costs.of(node)))
      .map((option) => ({ rule, option, steps: Math.ceil(unmeteredWork(option.node)) })),
  );
  for (const { rule, option, steps } of heavy) {
    // What lies beyond a call is counted by the option that it takes.
    const frames = (rule.body.kind === 'custom' ? 2 : 1) + new Costs().of(option.node).frames;
    countTexts(option.node, rule.place);
    option.node = custom({ kind: 'metered', steps, frames }, [option.node], rule.place, { isPlain: true });
  }
  for (const rule of rules) {
    for (let node: Node | undefined = rule.body; node?.kind === 'custom'; node = node.children[0]) {
      const construct = node.construct as Operation;
      if (construct.kind === 'given') construct.isCounted = true;
      else if (construct.kind === 'read') construct.isCounted = isHeavy(costs.ofRule(rule));
    }
  }
}
