// What a tag does to its symbol's text, in a form that can be carried into that symbol's options.

import type { ModifierName } from '../../../sampler/modifiers.js';
import type { Custom, Node, Rule } from '../../../sampler/tree.js';
import { childrenOf, sequence, text } from '../../../sampler/tree.js';
import type { Operation } from '../analyse/rules.js';
import { modifyingOf } from './modifiers.js';

export interface Edit {
  /** Edits with one key do the same. */
  key: string;
  /** Its time at each call, where joining two strings takes 1. */
  cost: number;
  /** About how many characters it adds to an option, once that is compressed. */
  growth: number;
  /** Gives nothing for a text that has to be left to run time. */
  ofText(text: string): string | undefined;
  /** What to do to each part of a sequence in its place, if something gives the same text. */
  ofParts(parts: Node[]): (Edit | undefined)[] | undefined;
  atRunTime(node: Node): Node;
}

const DEEPEST_LOOK = 4;

export function isMetered(node: Node): boolean {
  return node.kind === 'custom' && (node as Custom<Operation>).construct.kind === 'metered';
}

/** Puts a text before and after. */
export function affixing(before: string, after: string): Edit | undefined {
  if (before === '' && after === '') return undefined;
  return {
    key: JSON.stringify([before, after]),
    cost: Number(before !== '') + Number(after !== ''),
    growth: (before.length + after.length) / 8,
    ofText: (inner) => before + inner + after,
    ofParts: (parts) =>
      parts.map((_, i) => affixing(i === 0 ? before : '', i === parts.length - 1 ? after : '')),
    atRunTime: (node) => sequence([text(before), node, text(after)]),
  };
}

/** The edit that a node makes to its one child, if it is a built-in modifier. */
export function modifying(modifier: Node): Edit | undefined {
  const found = modifyingOf(modifier);
  if (!found) return undefined;
  const edit: Edit = {
    key: found.name,
    cost: 6,
    growth: 0,
    ofText: found.change.apply,
    ofParts: (parts) => partsChanged(found.name, parts)?.map((isChanged) => (isChanged ? edit : undefined)),
    atRunTime: (node) =>
      modifier.kind === 'custom' ? { ...modifier, children: [node] } : { ...modifier, node },
  };
  return edit;
}

/** The parts that a modifier may be applied to, each alone. This holds for the original modifiers too. */
function partsChanged(name: ModifierName, parts: Node[]): boolean[] | undefined {
  const matches = (index: number, pattern: RegExp): boolean => {
    const part = parts.at(index);
    return part?.kind === 'text' && pattern.test(part.text);
  };
  const only = (index: number): boolean[] => parts.map((_, i) => i === index);
  const [first] = parts as [Node];
  if (name === 'capitalize' && alwaysStarts(first, /^[A-Za-z\dÀ-ÖØ-öø-ÿ]/)) return only(0);
  if (name === 'a' && (matches(0, / /) || matches(1, /^ /)) && alwaysStarts(first, /^[a-z]{3}/))
    return only(0);
  const last = parts.length - 1;
  const isPhrase = (pattern: RegExp): boolean => holdsOnly({ kind: 'sequence', parts }, pattern);
  if (name === 's' && alwaysStarts(parts[last] as Node, /^ ?[A-Za-z]/) && isPhrase(PLAIN_WORDS))
    return only(last);
  if (name === 'capitalizeAll' && isPhrase(/^[^<[&:]*$/)) return parts.map(() => true);
  return undefined;
}

/** No markup, and no word that could be a preposition, after which the head noun is no longer the last word. */
const PLAIN_WORDS = /^(?!.*\b(?:\w\w|for|from|with|without|under)\b)[A-Za-z ]*$/i;

/** Whether every text of a node matches, and no word reaches from one into the next. */
function holdsOnly(root: Node, pattern: RegExp): boolean {
  const seen = new Set<Rule>();
  const textOf = (node: Node | undefined): string => (node?.kind === 'text' ? node.text : '');
  function holds(node: Node, depth: number): boolean {
    if (node.kind === 'text') return pattern.test(node.text);
    if (node.kind === 'call')
      return (
        depth < DEEPEST_LOOK && (seen.size === seen.add(node.rule).size || holds(node.rule.body, depth + 1))
      );
    const parts = childrenOf(node);
    const isSpaced = (part: Node, i: number): boolean =>
      i === 0 || textOf(part).startsWith(' ') || textOf(parts[i - 1]).endsWith(' ');
    const isPlain =
      node.kind === 'sequence' ? parts.every(isSpaced) : node.kind === 'choice' || isMetered(node);
    return isPlain && parts.every((part) => holds(part, depth));
  }
  return holds(root, 0);
}

function alwaysStarts(root: Node, pattern: RegExp): boolean {
  // One that fails ends the search, so a rule that was seen before has passed, or is still being looked at.
  const seen = new Set<Rule>();
  function starts(node: Node, depth: number): boolean {
    if (node.kind === 'text') return pattern.test(node.text);
    if (node.kind === 'sequence') return starts(node.parts[0] as Node, depth);
    if (node.kind === 'choice' || isMetered(node))
      return childrenOf(node).every((child) => starts(child, depth));
    if (node.kind !== 'call' || depth === DEEPEST_LOOK) return false;
    return seen.size === seen.add(node.rule).size || starts(node.rule.body, depth + 1);
  }
  return starts(root, 0);
}
