import { type Declaration, js } from '../emit/code.js';
import { contextType } from '../emit/generator-types.js';
import type { Context, Field } from '../emit/module.js';
import { childrenOf, type Node, type Rule } from './tree.js';

export interface TypedContext extends Context {
  type: Declaration;
}

const SLOT_TYPE = js`string | number`;

/**
 * The slots that each rule reaches, and those of the whole grammar. Each rule must follow those that it calls. Rules
 * that reach the same slots share one context.
 */
export function findContexts(rules: readonly Rule[]): {
  byRule: Map<Rule, TypedContext>;
  whole: TypedContext;
} {
  const byRule = new Map<Rule, TypedContext>();
  const bySlots = new Map<string, TypedContext>();
  const fieldsByName = new Map<string, Field>();

  function fieldOf(name: string): Field {
    const field = fieldsByName.get(name) ?? { name, type: SLOT_TYPE, required: false, input: 'text' };
    fieldsByName.set(name, field);
    return field;
  }

  function contextOf(hint: string, names: Iterable<string>): TypedContext {
    const sorted = [...names].sort();
    const key = sorted.join('\n');
    let context = bySlots.get(key);
    if (!context) {
      const fields = sorted.map(fieldOf);
      context = { fields, type: contextType(hint, fields) };
      bySlots.set(key, context);
    }
    return context;
  }

  for (const rule of rules) {
    const names = new Set<string>();
    const called = new Set<TypedContext>();
    const visit = (node: Node): void => {
      if (node.kind === 'slot') names.add(node.name);
      else if (node.kind === 'call') called.add(byRule.get(node.rule) as TypedContext);
      else if (node.kind !== 'text') childrenOf(node).forEach(visit);
    };
    visit(rule.body);
    for (const { fields } of called) for (const { name } of fields) names.add(name);
    const inherited = [...called].find(({ fields }) => fields.length === names.size);
    byRule.set(rule, inherited ?? contextOf(`${rule.name}_Context`, names));
  }
  return { byRule, whole: contextOf('Slots', fieldsByName.keys()) };
}
