import type { RuleReport } from '../model/report.js';
import type { Place } from '../source/source-file.js';
import { labelModified } from './modifiers.js';
import {
  type Choice,
  childrenOf,
  eachNode,
  isDeck,
  type Node,
  type Option,
  type Rule,
  type RuleGroup,
  rulesReaching,
} from './tree.js';

/** Counts stop here, since a few lines of grammar can ask for millions of digits. */
export const COUNTLESS = 10n ** 10_000n;

/** Each rule's combinations and chances. A rule must follow those that it calls, or it counts as endless. */
export function describeRules(groups: readonly RuleGroup[], isShown: (rule: Rule) => boolean): RuleReport[] {
  const guides = rulesReaching(groups, skewsChances);
  const counts = new Map<Rule, bigint>();

  function count(node: Node): bigint {
    if (node.kind === 'call') return counts.get(node.rule) ?? COUNTLESS;
    if (node.kind === 'custom' && node.combinations) {
      const own = node.combinations(node.children.map(count));
      return own < COUNTLESS ? own : COUNTLESS;
    }
    if (node.kind === 'dice') return BigInt(node.count) * BigInt(node.sides - 1) + 1n;
    if (node.kind === 'field') return count(node.call);
    let total = 'options' in node ? 0n : 1n;
    for (const child of 'options' in node ? node.options.map((option) => option.node) : childrenOf(node)) {
      total = 'options' in node ? total + count(child) : total * count(child);
      if (total >= COUNTLESS) return COUNTLESS;
    }
    return total;
  }

  for (const rule of groups.flatMap(({ rules }) => rules)) counts.set(rule, count(rule.body));
  return [...counts]
    .filter(([rule]) => isShown(rule))
    .sort(
      ([a], [b]) =>
        compareText(a.place.file.filename, b.place.file.filename) || a.place.offset - b.place.offset,
    )
    .map(([rule, total]) => {
      const top = unwrap(rule.body);
      return {
        name: rule.label ?? rule.name,
        combinations: total < COUNTLESS ? String(total) : null,
        options: 'options' in top ? chances(top) : [{ text: label(top), chance: 1 }],
        ...(guides.has(rule) && { isGuide: true }),
      };
    });
}

/** Whether it rewrites, redraws or remembers, so that the written chances are only a guide to the texts. */
function skewsChances(node: Node): boolean {
  return (
    node.kind === 'once' ||
    node.kind === 'guarded' ||
    (node.kind === 'custom' && !node.isPlain) ||
    isDeck(node)
  );
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function unwrap(node: Node): Node {
  if (node.kind === 'once' || node.kind === 'fresh' || node.kind === 'rows') return unwrap(node.node);
  const isWrapper = node.kind === 'custom' && node.children.length === 1 && !node.label;
  return isWrapper ? unwrap(node.children[0] as Node) : node;
}

/** Every choice of these rules. */
export function describeChoices(groups: readonly RuleGroup[]): { place: Place; chance: number }[][] {
  const choices: Choice[] = [];
  for (const { body } of groups.flatMap(({ rules }) => rules))
    eachNode(body, (node) => node.kind === 'choice' && choices.push(node));
  return choices.map((choice) =>
    chances(choice).map(({ chance }, i) => ({ chance, place: choice.options[i]?.place as Place })),
  );
}

function chances({
  options,
}: {
  options: (Option & { conditionText?: string | undefined })[];
}): RuleReport['options'] {
  const total = options.reduce((sum, { weight }) => sum + weight, 0);
  return options.map(({ node, weight, conditionText }, i) => ({
    text: label(node),
    ...(conditionText && { condition: conditionText }),
    chance: total > 0 ? weight / total : Number(i === options.length - 1),
  }));
}

function label(node: Node): string {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'call') return `{${node.rule.name}}`;
  if (node.kind === 'slot') return `{${node.name}}`;
  if (node.kind === 'echo') return `&${node.part + 1}`;
  if (node.kind === 'dice' || node.kind === 'field') return node.spelling;
  if (node.kind === 'guarded')
    return `(${node.options.map((option) => `${label(option.node)} ${option.conditionText ?? ''}`.trimEnd()).join(' | ')})`;
  const labels = childrenOf(node).map(label);
  if (node.kind === 'modified') return labelModified(labels.join(''), node.modifier);
  if (node.kind === 'custom' && node.label) return node.label(labels);
  return node.kind === 'choice' ? `(${labels.join(' | ')})` : labels.join('');
}
