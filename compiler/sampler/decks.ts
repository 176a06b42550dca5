import { textAt } from '../source/embedded.js';
import type { Place } from '../source/source-file.js';
import type { Node, Rule, RuleGroup } from './tree.js';
import { childrenOf, isDeck, rulesReaching } from './tree.js';

/** FNV-1a of the options as they are written. Memories store it, so nothing that this computes may ever change. */
export function stampOf(options: readonly { place: Place; spelling?: string | undefined }[]): number {
  let hash = 0x811c9dc5;
  for (const { place, spelling = textAt(place) } of options) {
    const text = `${spelling.trim()}\n`;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash >>> 0;
}

/** The rules that one call may use twice: all that lie under a recursion, or under a row of two parts that deal. */
export function findRedealt(groups: readonly RuleGroup[]): Set<Rule> {
  const dealers = rulesReaching(groups, isDeck);
  const redealt = new Set<Rule>();
  const deals = (node: Node): boolean =>
    node.kind === 'call' ? dealers.has(node.rule) : childrenOf(node).some(deals);

  function visit(node: Node, isRepeated: boolean): void {
    if (node.kind === 'call' && isRepeated) redealt.add(node.rule);
    const parts = childrenOf(node).filter(deals);
    const isOneOf =
      node.kind === 'choice' || (node.kind === 'guarded' && !node.subjects.some(({ call }) => deals(call)));
    for (const part of parts) visit(part, isRepeated || (!isOneOf && parts.length > 1));
  }

  for (const { rules, isRecursive } of groups.toReversed()) {
    for (const rule of rules) if (dealers.has(rule)) visit(rule.body, isRecursive || redealt.has(rule));
  }
  return redealt;
}
