import type { Node, Rule, RuleGroup } from './tree.js';
import { childrenOf } from './tree.js';

/** The rules whose written chances are only a guide to their texts, which something rewrites, redraws or remembers. */
export function findGuides(groups: readonly RuleGroup[]): Set<Rule> {
  const guides = new Set<Rule>();
  function isGuide(node: Node): boolean {
    if (node.kind === 'call') return guides.has(node.rule);
    const isOdd =
      node.kind === 'once' ||
      (node.kind === 'custom' && !node.isPlain) ||
      (node.kind === 'choice' && node.deck !== undefined);
    return isOdd || childrenOf(node).some(isGuide);
  }
  for (const { rules } of groups)
    if (rules.some(({ body }) => isGuide(body))) for (const rule of rules) guides.add(rule);
  return guides;
}
