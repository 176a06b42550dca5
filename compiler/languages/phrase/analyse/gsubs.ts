import type { Cost, Node } from '../../../sampler/tree.js';
import type { Substitution } from '../parse/gsub.js';
import { isOptional, isPosition } from '../parse/pattern.js';

/** Phrase's one custom node. */
export interface Gsubs {
  substitutions: Substitution[];
  /** Its child as it was analysed, which is what the costs know. */
  subject: Node;
}

/** Applies gsubs to the text of `node`. */
export function substitute(node: Node, all: Substitution[]): Node {
  const substitutions = all.filter(({ count }) => count > 0);
  const [first] = substitutions;
  if (!first) return node;
  const cost = (inner: Cost): Cost => ({
    ...inner,
    finalLength: longestAfter(substitutions, inner.finalLength),
  });
  return {
    kind: 'custom',
    construct: { substitutions, subject: node } satisfies Gsubs,
    children: [node],
    place: first.place,
    frames: 1,
    cost,
  };
}

/** How long gsubs can make a text of that length. */
export function longestAfter(substitutions: Substitution[], longest: number): number {
  return substitutions.reduce((length, { pattern, replacement, count }) => {
    if (length === Infinity) return length;
    const shortest = pattern.items.filter((item) => item.kind === 'single' && !isOptional(item)).length;
    const captures = replacement.filter((piece) => typeof piece === 'number');
    const added = replacement.reduce<number>(
      (sum, piece) => sum + (typeof piece === 'string' ? piece.length : isPosition(piece, pattern) ? 9 : 0),
      captures.length === 0 ? -shortest : 0,
    );
    const matches = Math.min(count, Math.ceil((length + 1) / Math.max(shortest, 1)));
    return length * Math.max(captures.length, 1) + matches * Math.max(added, 0);
  }, longest);
}
