import type { Node, Rule } from '../tree.js';
import { childrenOf } from '../tree.js';

const DEEPEST_LOOK = 4;
/** No markup, and no word that could be a preposition, after which the head noun is no longer the last word. */
const PLAIN_WORDS = /^(?!.*\b(?:\w\w|for|from|with|without|under)\b)[A-Za-z ]*$/i;

export const textOf = (node: Node | undefined): string => (node?.kind === 'text' ? node.text : '');

/** The parts of a sequence that a modifier may be applied to, each alone, for the same text as on the whole. */
export function changedParts(
  modifier: string,
  parts: Node[],
  isOneOf: (node: Node) => boolean,
): boolean[] | undefined {
  /** Whether each text of the parts that `partsOf` gives matches. */
  function always(root: Node, pattern: RegExp, partsOf: (parts: Node[]) => Node[] | undefined): boolean {
    // One that fails ends the search, so a rule that was seen before has passed, or is still being looked at.
    const seen = new Set<Rule>();
    function holds(node: Node, depth: number): boolean {
      if (node.kind === 'text') return pattern.test(node.text);
      if (node.kind === 'call')
        return (
          depth < DEEPEST_LOOK && (seen.size === seen.add(node.rule).size || holds(node.rule.body, depth + 1))
        );
      const inner =
        node.kind === 'sequence' ? partsOf(node.parts) : isOneOf(node) ? childrenOf(node) : undefined;
      return inner?.every((part) => holds(part, depth)) ?? false;
    }
    return holds(root, 0);
  }
  const starts = (index: number, pattern: RegExp): boolean =>
    always(parts[index] as Node, pattern, (all) => all.slice(0, 1));
  const isPhrase = (pattern: RegExp): boolean => always({ kind: 'sequence', parts }, pattern, ifSpaced);
  const only = (index: number): boolean[] => parts.map((_, i) => i === index);
  const last = parts.length - 1;

  if (modifier === 'capitalize' && starts(0, /^[A-Za-z\dÀ-ÖØ-öø-ÿ]/)) return only(0);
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
