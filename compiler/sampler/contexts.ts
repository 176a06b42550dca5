import type { Context, Field, ValueType } from '../model/exports.js';
import { remember } from '../remember.js';
import type { Node, Rule, RuleGroup } from './tree.js';
import { eachNode, givenOf } from './tree.js';

function typeOfWords(words: string[] | undefined): ValueType {
  if (!words) return { kind: 'number' };
  const distinct = [...new Set(words)];
  if (distinct.every((word) => word === 'true' || word === 'false'))
    return { kind: 'one-of', values: distinct.map((word) => word === 'true') };
  const areNumbers = distinct.every((word) => Number.isFinite(Number(word)) && String(Number(word)) === word);
  return { kind: 'one-of', values: areNumbers ? distinct.map(Number) : distinct };
}

/** The keys that each rule reaches, and the slots of the whole grammar. Rules that reach the same ones share a context. */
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
      else if (node.kind === 'once' && node.given) {
        const { name, words, isRequired } = node.given;
        fields.set(name, { name, type: typeOfWords(words), required: isRequired, isState: true });
        names.add(name);
      }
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
  for (const { rule } of exported)
    if (givenOf(rule)) byRule.set(rule, ownContext(rule, byRule.get(rule) as Context));
  const slots = [...fields.values()].filter(({ isState }) => !isState);
  return {
    byRule,
    whole: contextOf(
      'Slots',
      slots.map(({ name }) => name),
    ),
  };
}

/** The export of a rule that the program sets needs no key, and gives a value for that key. */
function ownContext({ name }: Rule, { fields }: Context): Context {
  const type = fields.find((field) => field.name === name)?.type;
  const isOfWords = type?.kind === 'one-of' && typeof type.values[0] === 'string';
  return {
    hint: `${name}_OwnContext`,
    fields: fields.map((field) => (field.name === name ? { ...field, required: false } : field)),
    ...(isOfWords && { returns: type }),
  };
}
