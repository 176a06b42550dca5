import { type Declaration, js } from '../emit/code.js';
import { contextType } from '../emit/generator-types.js';
import type { Field } from '../emit/module.js';
import { childrenOf, type Node, type Rule } from './tree.js';

export interface Context {
  fields: readonly Field[];
  type: Declaration;
}

const SLOT_TYPE = js`string | number`;

/**
 * The slots that each rule reaches, and those of the whole grammar. Each rule must follow those that it calls. A
 * rule that adds no slot to those of a rule that it calls shares that rule's context.
 */
export function findContexts(rules: readonly Rule[]): { byRule: Map<Rule, Context>; whole: Context } {
  const byRule = new Map<Rule, Context>();
  const fieldsByName = new Map<string, Field>();
  const contextOf = (hint: string, fields: Field[]): Context => ({ fields, type: contextType(hint, fields) });
  const empty = contextOf('', []);

  for (const rule of rules) {
    const fields = new Set<Field>();
    const called = new Set<Context>();
    const visit = (node: Node): void => {
      if (node.kind === 'slot') {
        const { name } = node;
        const field = fieldsByName.get(name) ?? { name, type: SLOT_TYPE, required: false, input: 'text' };
        fieldsByName.set(name, field);
        fields.add(field);
      } else if (node.kind === 'call') called.add(byRule.get(node.rule) ?? empty);
      else if (node.kind !== 'text') childrenOf(node).forEach(visit);
    };
    visit(rule.body);
    for (const context of called) for (const field of context.fields) fields.add(field);
    const same = [empty, ...called].find((context) => context.fields.length === fields.size);
    byRule.set(rule, same ?? contextOf(`${rule.name}_Context`, [...fields]));
  }
  return { byRule, whole: contextOf('Slots', [...fieldsByName.values()]) };
}
