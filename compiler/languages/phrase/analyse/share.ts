import { remember } from '../../../remember.js';
import { stampOf } from '../../../sampler/decks.js';
import { hasMark } from '../ast.js';
import { fingerprintOf } from './fingerprint.js';
import type { Definition } from './scopes.js';

/** Builds a rule, unless one of the same words, whose references had the same `meanings`, was built before. */
export type Sharer<Built> = (
  definition: Definition,
  meanings: unknown[],
  build: (formerStamp?: number) => Built,
) => Built;

/**
 * Makes a rule that is the same in several locales one object, which is then emitted once. Decks that differ in their
 * quotes stay apart, since their stamps differ. Release 0.2 gave them all the stamp of the first.
 */
export function ruleSharer<Built>(): Sharer<Built> {
  const ids = new Map<unknown, number>();
  const known = new Map<string, Built>();
  const firstStamps = new Map<string, number>();
  const idOf = (value: unknown): number => remember(ids, value, () => ids.size);
  return ({ key, assignment }, meanings, build) => {
    const words = [key, fingerprintOf(assignment), ...meanings].map(idOf).join();
    if (!hasMark(assignment, 'deck')) return remember(known, words, () => build());
    const stamp = stampOf(assignment.production?.options ?? []);
    const first = remember(firstStamps, words, () => stamp);
    return remember(known, `${words} ${stamp}`, () => build(first === stamp ? undefined : first));
  };
}
