import type { Cost, Node } from '../../../sampler/tree.js';
import type { Choice, Exclusion, Pattern } from '../ast.js';
import { hasBackReference, liveOptions } from '../ast.js';
import type { Variables } from './resolve.js';
import { perVariable } from './resolve.js';
import { regExpMaker } from './to-regexp.js';

/** Zatlin's one custom node: it draws its child until `excluded` finds nothing in the text. */
export interface Retry {
  excluded: Choice;
  /** The source of a `RegExp` for it. Without one it takes matcher functions, which find the same. */
  source: string | undefined;
}

/** The helpers that match take larger stack frames than a sampler does. */
const FRAMES_IN_MATCHER = 1.25;

export function retryMaker(variables: Variables): (node: Node, exclusion: Exclusion) => Node {
  const toRegExp = regExpMaker(variables);
  const depthOfVariable = perVariable(variables, (pattern) => matchDepth(pattern));

  /** Each choice takes a matcher and the helper that calls it, as does an inner exclusion. A back-reference takes one more. */
  function matchDepth(pattern: Pattern): number {
    if (pattern.kind === 'variable') return depthOfVariable(pattern);
    if (pattern.kind === 'exclusion')
      return Math.max(matchDepth(pattern.pattern), 2 + matchDepth(pattern.excluded));
    if (pattern.kind !== 'choice') return 0;
    let deepest = 0;
    for (const parts of liveOptions(pattern)) {
      const extra = Number(hasBackReference(parts));
      for (const part of parts) deepest = Math.max(deepest, extra + matchDepth(part));
    }
    return 2 + deepest;
  }

  return (node, { excluded, place }) => {
    const construct: Retry = { excluded, source: toRegExp(excluded) };
    const matching = construct.source === undefined ? FRAMES_IN_MATCHER * (1 + matchDepth(excluded)) : 0;
    const cost = (inner: Cost): Cost => ({
      ...inner,
      frames: Math.max(inner.frames, matching),
      levels: inner.levels + 1,
    });
    return { kind: 'custom', construct, children: [node], place, frames: 1, cost };
  };
}
