import type { Modified, Node, Rule } from '../tree.js';
import { childrenOf } from '../tree.js';

const DEEPEST_LOOK = 6;
/** No markup, and no word that could be a preposition, after which the head noun is no longer the last word. */
const PLAIN_WORDS = /^(?!.*\b(?:\w\w|for|from|with|without|under)\b)[A-Za-z ]*$/i;

export const textOf = (node: Node | undefined): string => (node?.kind === 'text' ? node.text : '');

interface Search {
  pattern: RegExp;
  isOneOf(node: Node): boolean;
  /** The parts of a sequence that count, if that can be told. */
  partsOf(parts: Node[]): Node[] | undefined;
  /** The same for a modifier. */
  inModified?(node: Modified): Node[];
}

/** Whether each text that counts matches. */
function always(root: Node, { pattern, isOneOf, partsOf, inModified }: Search): boolean {
  // One that fails ends the search, so a rule that was seen before has passed, or is still being looked at.
  const seen = new Set<Rule>();
  function holds(node: Node, depth: number): boolean {
    if (node.kind === 'text') return pattern.test(node.text);
    if (node.kind === 'call')
      return (
        depth < DEEPEST_LOOK && (seen.size === seen.add(node.rule).size || holds(node.rule.body, depth + 1))
      );
    let inner = isOneOf(node) ? childrenOf(node) : undefined;
    if (node.kind === 'sequence') inner = partsOf(node.parts);
    else if (node.kind === 'modified') inner = inModified?.(node);
    return inner?.every((part) => holds(part, depth)) ?? false;
  }
  return holds(root, 0);
}

const firstOf = (parts: Node[]): Node[] => parts.slice(0, 1);

/** An article starts with a letter, and no other modifier takes a first letter away. */
export function startsWithLetter(node: Node, isOneOf: Search['isOneOf'], pattern = /^[A-Za-z]/): boolean {
  const inModified = ({ modifier, node: inner }: Modified): Node[] => (modifier === 'a' ? [] : [inner]);
  return always(node, { pattern, isOneOf, partsOf: firstOf, inModified });
}

/** The parts of a sequence that a modifier may be applied to, each alone, for the same text as on the whole. */
export function changedParts(
  modifier: string,
  parts: Node[],
  isOneOf: Search['isOneOf'],
): boolean[] | undefined {
  const starts = (index: number, pattern: RegExp): boolean =>
    always(parts[index] as Node, { pattern, isOneOf, partsOf: firstOf });
  const isPhrase = (pattern: RegExp): boolean =>
    always({ kind: 'sequence', parts }, { pattern, isOneOf, partsOf: ifSpaced });
  const only = (index: number): boolean[] => parts.map((_, i) => i === index);
  const last = parts.length - 1;

  if (modifier === 'capitalize' && startsWithLetter(parts[0] as Node, isOneOf, /^[\s"']*[A-Za-z\dÀ-ÖØ-öø-ÿ]/))
    return only(0);
  if (
    modifier === 'a' &&
    (textOf(parts[0]).includes(' ') || textOf(parts[1])[0] === ' ') &&
    starts(0, /^[a-z]{3}/)
  )
    return only(0);
  if (modifier === 's' && starts(last, /^ ?[A-Za-z]/) && isPhrase(PLAIN_WORDS)) return only(last);
  return modifier === 'capitalizeAll' && isPhrase(/^[^<[&:]*$/) ? parts.map(() => true) : undefined;
}

/** The parts, if no word can reach from one into the next. */
function ifSpaced(parts: Node[]): Node[] | undefined {
  const isSpaced = (part: Node, i: number): boolean =>
    i === 0 || textOf(part)[0] === ' ' || textOf(parts[i - 1]).endsWith(' ');
  return parts.every(isSpaced) ? parts : undefined;
}
