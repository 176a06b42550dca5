// Most of a call's time goes to joining strings and to modifiers. So a much-used tag gets its own copy of its symbol,
// which holds the modifiers' results and the text around the tag. The choices stay, so a seed gives the same text.
//
//     "two #pet.s#, "      'two ' + plural(pet_TEXTS[…]) + ', '   becomes   ['two owls, ', 'two cats, '][…]

import { remember } from '../../../remember.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import type { Node, Rule } from '../../../sampler/tree.js';
import { childrenOf, groupRules, sequence, text } from '../../../sampler/tree.js';
import type { Edit } from './edits.js';
import { affixing, isMetered, modifying } from './edits.js';

/** How many characters of copies are worth one join less in each call. */
const CHARACTERS_FOR_JOIN = 2000;
/** How many characters all copies may have. They come to about 600 bytes, gzipped. */
const MOST_COPIED = 3000;
const MOST_USES = 100;
const DEEPEST = 8;

/** A rule that is in its new form, and can be copied. */
interface Source {
  size: number;
  options: number;
  copies: Map<string, Rule>;
}

export function specialise(grammar: SamplerGrammar): SamplerGrammar {
  const uses = expectedUses(grammar);
  // The copies that save least are given up first.
  for (let rate = CHARACTERS_FOR_JOIN; rate >= 1; rate /= 1.5) {
    const rules = copyRules(grammar, (rule) => Math.min(uses.get(rule) ?? 0, MOST_USES) * rate);
    if (!rules) continue;
    const entries = new Map([...grammar.entries].map(([entry, rule]) => [entry, rules.get(rule) as Rule]));
    return { ...grammar, entries, groups: groupRules(entries.values()) };
  }
  return grammar;
}

const shareOfChild = (node: Node, whole: number): number =>
  whole / (node.kind === 'choice' ? node.options.length : 1);

/** How often a call of the default export uses each rule, on average, and leaving out recursion. */
function expectedUses({ exports, entries, groups }: SamplerGrammar): Map<Rule, number> {
  const start = exports.find(({ name }) => name === 'default');
  const uses = new Map<Rule, number>(start && [[entries.get(start.entry) as Rule, 1]]);
  function visit(node: Node, times: number): void {
    if (node.kind === 'call') uses.set(node.rule, (uses.get(node.rule) ?? 0) + times);
    else if (node.kind !== 'text')
      for (const child of childrenOf(node)) visit(child, shareOfChild(node, times));
  }
  for (const { rules } of groups.toReversed())
    for (const rule of rules) if (uses.has(rule)) visit(rule.body, uses.get(rule) as number);
  return uses;
}

function mapChildren(node: Node, change: (child: Node) => Node): Node {
  if (node.kind === 'sequence') return sequence(node.parts.map(change));
  if (node.kind === 'modified') return { ...node, node: change(node.node) };
  if (node.kind === 'custom') return { ...node, children: node.children.map(change) };
  if (node.kind !== 'choice') return node;
  const options = node.options.map((option) => {
    const changed = change(option.node);
    return changed === option.node ? option : { ...option, node: changed };
  });
  return { ...node, options };
}

function sizeOf(node: Node): number {
  return node.kind === 'text'
    ? node.text.length + 3
    : childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 8);
}

/**
 * Each rule's new form, or nothing if the copies come to too much. A node's `allowance` is how many characters one
 * join less at that place is worth.
 */
function copyRules(
  { groups }: SamplerGrammar,
  allowanceOf: (rule: Rule) => number,
): Map<Rule, Rule> | undefined {
  const rules = new Map(groups.flatMap((group) => group.rules.map((rule) => [rule, { ...rule }])));
  const sources = new Map<Rule, Source>();
  let copied = 0;

  function offer(rule: Rule): Rule {
    const { body } = rule;
    if (body.kind === 'choice' && body.deck === undefined)
      sources.set(rule, { size: sizeOf(body), options: body.options.length, copies: new Map() });
    return rule;
  }

  /** A call of a copy that has the edit made, if that is worth its size. */
  function callCopy(node: Node, edit: Edit, allowance: number, depth: number): Node | undefined {
    const source = node.kind === 'call' && sources.get(node.rule);
    if (!source || depth === DEEPEST || copied > MOST_COPIED) return undefined;
    const size = source.size + source.options * edit.growth;
    if (!source.copies.has(edit.key) && size > Math.min(allowance * edit.cost, MOST_COPIED)) return undefined;
    const rule = remember(source.copies, edit.key, () => {
      copied += size;
      return offer({ ...node.rule, body: apply(node.rule.body, edit, allowance, depth + 1) });
    });
    return { ...node, rule };
  }

  function apply(node: Node, edit: Edit, allowance: number, depth: number): Node {
    if (node.kind === 'choice' || isMetered(node))
      return mapChildren(node, (child) => apply(child, edit, shareOfChild(node, allowance), depth));
    const changed = node.kind === 'text' ? edit.ofText(node.text) : undefined;
    if (changed !== undefined) return text(changed);
    const edits = node.kind === 'sequence' && edit.ofParts(node.parts);
    if (!edits) return callCopy(node, edit, allowance, depth) ?? edit.atRunTime(node);
    const parts = node.parts.map((part, i) => (edits[i] ? apply(part, edits[i], allowance, depth) : part));
    return sequence(parts.flatMap((part) => (part.kind === 'sequence' ? part.parts : part)));
  }

  function takeInTexts(parts: Node[], allowance: number): Node {
    const textOf = (part: Node | undefined): string => (part?.kind === 'text' ? part.text : '');
    const done: Node[] = [];
    for (let i = 0; i < parts.length; i++) {
      const [before, part, after] = [textOf(done.at(-1)), parts[i] as Node, textOf(parts[i + 1])];
      const edit = part.kind === 'call' ? affixing(before, after) : undefined;
      const copy = edit && callCopy(part, edit, allowance, 0);
      if (copy && before) done.pop();
      if (copy && after) i++;
      done.push(copy ?? part);
    }
    return sequence(done);
  }

  function improve(written: Node, allowance: number): Node {
    if (written.kind === 'text') return written;
    if (written.kind === 'call') return { ...written, rule: rules.get(written.rule) as Rule };
    const node = mapChildren(written, (child) => improve(child, shareOfChild(written, allowance)));
    if (node.kind === 'sequence') return takeInTexts(node.parts, allowance);
    const edit = modifying(node);
    return (edit && callCopy(childrenOf(node)[0] as Node, edit, allowance, 0)) ?? node;
  }

  for (const [rule, copy] of rules) {
    copy.body = improve(rule.body, allowanceOf(rule));
    offer(copy);
    if (copied > MOST_COPIED) return undefined;
  }
  return rules;
}
