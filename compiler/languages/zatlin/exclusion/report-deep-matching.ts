import { figure } from '../../../limits.js';
import type { Reporter } from '../../../source/diagnostics.js';
import {
  type Choice,
  type Compound,
  type Exclusion,
  hasBackReference,
  liveOptions,
  type Pattern,
} from '../ast.js';
import { type Definition, type Grammar, perVariable } from '../resolve.js';

/** Less than the sampler allows itself, as the helpers that match take larger stack frames. */
const DEEPEST = 4000;
const NO_MATCHERS = Number.NEGATIVE_INFINITY;

/**
 * Reports the rules whose matcher functions, on top of the sampler functions that lead to them, could overflow the
 * stack. The sampler counts only its own. Each definition must follow those that it uses.
 */
export function reportDeepMatching(
  definitions: Definition[],
  grammar: Grammar,
  withMatchers: ReadonlySet<Exclusion>,
  reporter: Reporter,
): void {
  const drawDepths = new Map<Definition | undefined, number>();
  const variableMatchDepth = perVariable(grammar, (pattern) => matchDepth(pattern));

  /** Each choice takes a matcher and the helper that calls it, and so does an inner exclusion. */
  function matchDepth(pattern: Pattern): number {
    if (pattern.kind === 'variable') return variableMatchDepth(pattern);
    if (pattern.kind === 'choice') return 2 + deepestPart(pattern, matchDepth);
    if (pattern.kind !== 'exclusion') return 0;
    return Math.max(matchDepth(pattern.pattern), 2 + matchDepth(pattern.excluded));
  }

  function drawDepth(pattern: Pattern): number {
    if (pattern.kind === 'variable')
      return drawDepths.get(grammar.variables.get(pattern.name)) ?? NO_MATCHERS;
    if (pattern.kind === 'choice') return 1 + deepestPart(pattern, drawDepth);
    if (pattern.kind !== 'exclusion') return NO_MATCHERS;
    const own = withMatchers.has(pattern) ? 1 + matchDepth(pattern.excluded) : NO_MATCHERS;
    return 1 + Math.max(drawDepth(pattern.pattern), own);
  }

  if (withMatchers.size === 0) return;
  for (const definition of definitions) {
    const depth = drawDepth(definition.pattern as Compound);
    // The callers of a reported rule are too deep only because it is, so it gets no depth.
    if (depth <= DEEPEST) {
      drawDepths.set(definition, depth);
    } else {
      const message = `The exclusions under ${definition.name} go deeper than the limit of ${figure(DEEPEST)} calls.`;
      reporter.error('calls-too-deep', definition.place, message);
    }
  }
}

/** A sequence with a back-reference takes a function more. */
function deepestPart(choice: Choice, depthOf: (part: Pattern) => number): number {
  let deepest = NO_MATCHERS;
  for (const parts of liveOptions(choice)) {
    const extra = Number(hasBackReference(parts));
    for (const part of parts) deepest = Math.max(deepest, extra + depthOf(part));
  }
  return deepest;
}
