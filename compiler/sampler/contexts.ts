import type { Context, Field } from '../model/exports.js';
import { remember } from '../remember.js';
import type { Node, Rule, RuleGroup } from './tree.js';
import { eachNode } from './tree.js';

/** The slots that each rule reaches, and those of the whole grammar. Rules that reach the same ones share a context. */
export function findContexts(
  groups: readonly RuleGroup[],
  exported: readonly { rule: Rule; variants?: readonly Rule[] }[],
): { byRule: Map<Rule, Context>; whole: Context } {
  const byRule = new Map<Rule, Context>();
  const bySlots = new Map<string, Context>();
  const fields = new Map<string, Field>();

  function contextOf(hint: string, names: Iterable<string>): Context {
    const sorted = [...names].sort();
    const fieldOf = (name: string): Field => ({ name, type: { kind: 'text' }, required: false });
    return remember(bySlots, JSON.stringify(sorted), () => ({
      hint,
      fields: sorted.map((name) => remember(fields, name, fieldOf)),
    }));
  }

  for (const { rules } of groups) {
    const names = new Set<string>();
    const called = new Set<Context | undefined>();
    const visit = (node: Node): void => {
      if (node.kind === 'slot') names.add(node.name);
      else if (node.kind === 'call') called.add(byRule.get(node.rule));
    };
    for (const { body } of rules) eachNode(body, visit);
    for (const context of called) for (const { name } of context?.fields ?? []) names.add(name);
    const inherited = [...called].find((context) => context?.fields.length === names.size);
    for (const rule of rules) byRule.set(rule, inherited ?? contextOf(`${rule.name}_Context`, names));
  }
  for (const { rule, variants = [] } of exported) {
    const contexts = new Set([rule, ...variants].map((each) => byRule.get(each) as Context));
    if (contexts.size === 1) continue;
    const names = [...contexts].flatMap((context) => context.fields.map(({ name }) => name));
    byRule.set(rule, contextOf(`${rule.name}_Context`, new Set(names)));
  }
  return { byRule, whole: contextOf('Slots', fields.keys()) };
}
