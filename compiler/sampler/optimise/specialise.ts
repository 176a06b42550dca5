// Most of a call's time goes to joining strings and to modifiers. So a much-used call gets its own copy of its rule,
// which holds the modifiers' results and the text around the call.
//
//     "two #pet.s#, "      'two ' + plural(pet_TEXTS[…]) + ', '   becomes   ['two owls, ', 'two cats, '][…]

import { remember } from '../../remember.js';
import type { SamplerGrammar } from '../grammar.js';
import type { Node, Rule } from '../tree.js';
import { childrenOf, mapChildren, sequence, text } from '../tree.js';
import { changedParts, textOf } from './changed-parts.js';
import type { Edit, Tuning } from './edits.js';
import { editOf, isOneOf } from './edits.js';
import type { HintedChoice } from './hints.js';
import { mapRules } from './map-rules.js';

/** How many characters of copies are worth one join less in each call. */
const CHARACTERS_FOR_JOIN = 2000;
const MOST_USES = 100;
const DEEPEST = 8;
/** A list of texts with more put around them is made as the module loads. Its code is worth this many characters. */
const MADE_LIST = 100;

/** An edit that can move into the options of a rule. */
interface Move extends Edit {
  /** Its time at each call, where joining two strings takes 1. */
  cost: number;
  /** About how many characters it adds to an option, once that is compressed. */
  growth: number;
  affixes?: { before: string; after: string };
  /** What to do to each part of a sequence in its place, if something gives the same text. */
  ofParts(parts: Node[]): (Move | undefined)[] | undefined;
  atRunTime(node: Node): Node;
}

export function specialise(grammar: SamplerGrammar, tuning: Tuning): SamplerGrammar {
  if (!tuning.mostCopied) return grammar;
  const uses = expectedUses(grammar);
  // The copies that save least are given up first.
  for (let rate = CHARACTERS_FOR_JOIN; rate >= 1; rate /= 1.5) {
    const copied = copyRules(grammar, tuning, (node) => Math.min(uses.get(node) ?? 0, MOST_USES) * rate);
    if (copied) return copied;
  }
  return grammar;
}

const shareOfChild = (node: Node, whole: number): number =>
  whole / (node.kind === 'choice' ? node.options.length : 1);

/** How often a call of the default export comes to each rule and node, on average, and leaving out recursion. */
function expectedUses({ exports, entries, groups }: SamplerGrammar): Map<Rule | Node, number> {
  const start = exports.find(({ name }) => name === 'default');
  const uses = new Map<Rule | Node, number>(start && [[entries.get(start.entry) as Rule, 1]]);
  function visit(node: Node, times: number): void {
    if (node.kind === 'text') return;
    const used = node.kind === 'call' ? node.rule : node;
    uses.set(used, (uses.get(used) ?? 0) + times);
    for (const child of childrenOf(node)) visit(child, shareOfChild(node, times));
  }
  for (const { rules } of groups.toReversed())
    for (const rule of rules) if (uses.has(rule)) visit(rule.body, uses.get(rule) as number);
  return uses;
}

function listedSize(choice: Node): number {
  const options = childrenOf(choice);
  const texts = options.filter(({ kind }) => kind === 'text');
  const hasTable =
    options.length > (texts.length === options.length ? 2 : 8) && texts.length * 2 > options.length;
  return hasTable ? texts.reduce((sum, each) => sum + sizeOf(each), 0) : 0;
}

function sizeOf(node: Node): number {
  return node.kind === 'text'
    ? node.text.length + 3
    : childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 8);
}

/** Puts a text before and after. */
function affixing(before: string, after: string): Move | undefined {
  if (before === '' && after === '') return undefined;
  return {
    key: JSON.stringify([before, after]),
    affixes: { before, after },
    cost: Number(before !== '') + Number(after !== ''),
    growth: (before.length + after.length) / 8,
    apply: (inner) => before + inner + after,
    ofParts: (parts) =>
      parts.map((_, i) => affixing(i === 0 ? before : '', i === parts.length - 1 ? after : '')),
    atRunTime: (node) => sequence([text(before), node, text(after)]),
  };
}

function withAffixes(copy: Node, { affixes }: Move): Node | HintedChoice {
  if (!affixes || copy.kind !== 'choice') return copy;
  const { before = '', after = '' } = copy as HintedChoice;
  return { ...copy, before: affixes.before + before, after: after + affixes.after };
}

/** A rule that is in its new form, and can be copied. */
interface Source {
  size: number;
  options: number;
  /** The characters of the texts that stand in its table. */
  listed: number;
  copies: Map<string, Rule>;
}

/** Gives nothing if the copies come to too much. A node's `allowance` is how many characters one join less there is worth. */
function copyRules(
  grammar: SamplerGrammar,
  tuning: Tuning,
  allowanceOf: (node: Node) => number,
): SamplerGrammar | undefined {
  const { mostCopied = 0 } = tuning;
  const sources = new Map<Rule, Source>();
  let copied = 0;

  function offer(rule: Rule): Rule {
    const { body } = rule;
    if (body.kind === 'choice' && body.deck === undefined) {
      const options = body.options.length;
      sources.set(rule, { size: sizeOf(body), options, listed: listedSize(body), copies: new Map() });
    }
    return rule;
  }

  function modifying(node: Node, edit: Edit): Move {
    const move: Move = {
      ...edit,
      cost: 6,
      growth: 0,
      ofParts: (parts) =>
        changedParts(edit.key, parts, (part) => isOneOf(part, tuning))?.map((isChanged) =>
          isChanged ? move : undefined,
        ),
      atRunTime: (child) => mapChildren(node, () => child),
    };
    return move;
  }

  /** A call of a copy that has the edit made, if that is worth its size. */
  function callCopy(node: Node, move: Move, allowance: number, depth: number): Node | undefined {
    const source = node.kind === 'call' && sources.get(node.rule);
    if (!source || depth === DEEPEST || copied > mostCopied) return undefined;
    const size =
      move.affixes && source.listed
        ? source.size - source.listed + MADE_LIST + source.options / 2
        : source.size + source.options * move.growth;
    if (!source.copies.has(move.key) && size > Math.min(allowance * move.cost, mostCopied)) return undefined;
    const rule = remember(source.copies, move.key, () => {
      copied += size;
      return offer({
        ...node.rule,
        body: withAffixes(apply(node.rule.body, move, allowance, depth + 1), move),
      });
    });
    return { ...node, rule };
  }

  function apply(node: Node, move: Move, allowance: number, depth: number): Node {
    if (isOneOf(node, tuning))
      return mapChildren(node, (child) => apply(child, move, shareOfChild(node, allowance), depth));
    const changed = node.kind === 'text' ? move.apply(node.text) : undefined;
    if (changed !== undefined) return text(changed);
    const moves = node.kind === 'sequence' && move.ofParts(node.parts);
    if (!moves) return callCopy(node, move, allowance, depth) ?? move.atRunTime(node);
    const parts = node.parts.map((part, i) => (moves[i] ? apply(part, moves[i], allowance, depth) : part));
    return sequence(parts.flatMap((part) => (part.kind === 'sequence' ? part.parts : part)));
  }

  function takeInTexts(parts: Node[], allowance: number): Node {
    const done: Node[] = [];
    for (let i = 0; i < parts.length; i++) {
      const [before, part, after] = [textOf(done.at(-1)), parts[i] as Node, textOf(parts[i + 1])];
      const move = part.kind === 'call' ? affixing(before, after) : undefined;
      const copy = move && callCopy(part, move, allowance, 0);
      if (copy && before) done.pop();
      if (copy && after) i++;
      done.push(copy ?? part);
    }
    return sequence(done);
  }

  function improve(node: Node, written: Node): Node {
    // An echo counts the parts of its sequence.
    if (node.kind === 'sequence' && !node.parts.some(({ kind }) => kind === 'echo'))
      return takeInTexts(node.parts, allowanceOf(written));
    const edit = editOf(node, tuning);
    return (
      (edit && callCopy(childrenOf(node)[0] as Node, modifying(node, edit), allowanceOf(written), 0)) ?? node
    );
  }

  const mapped = mapRules(grammar, { isSought: () => true, improve, done: offer });
  return copied > mostCopied ? undefined : mapped;
}
