import type { SamplerGrammar } from '../grammar.js';
import type { Node, Rule } from '../tree.js';
import { groupRules, mapChildren, rulesReaching } from '../tree.js';

interface Mapping {
  /** Only the rules that reach such a node get a new form. */
  isSought(node: Node): boolean;
  /** What stands in a node's place. Its children are mapped next. */
  replace?(node: Node): Node | undefined | false;
  /** Takes a node once its children are mapped, and the node as it was written. */
  improve?(node: Node, written: Node): Node;
  /** Is told of each rule once it is in its new form, which is after those that it calls. */
  done?(rule: Rule): void;
}

/** A grammar with each node mapped. The given one stays as it is, since a model may be generated again. */
export function mapRules(
  grammar: SamplerGrammar,
  { isSought, replace, improve, done }: Mapping,
): SamplerGrammar {
  const copies = new Map([...rulesReaching(grammar.groups, isSought)].map((rule) => [rule, { ...rule }]));
  if (copies.size === 0) return grammar;
  function visit(written: Node): Node {
    if (written.kind === 'text') return written;
    const node = replace?.(written) || written;
    const mapped =
      node.kind === 'call' ? { ...node, rule: copies.get(node.rule) ?? node.rule } : mapChildren(node, visit);
    return improve?.(mapped, written) ?? mapped;
  }
  for (const [rule, copy] of copies) {
    copy.body = visit(rule.body);
    done?.(copy);
  }
  const entries = new Map([...grammar.entries].map(([entry, rule]) => [entry, copies.get(rule) ?? rule]));
  return { ...grammar, entries, groups: groupRules(entries.values()) };
}
