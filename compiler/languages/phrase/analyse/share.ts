import { remember } from '../../../remember.js';
import type { Definition } from './resolve.js';
import { wordsOf } from './words.js';

/** Builds a rule, unless one of the same words, whose references had the same `meanings`, was built before. */
export type Sharer<Built> = (definition: Definition, meanings: unknown[], build: () => Built) => Built;

/** Makes a rule that is the same in several locales one object, which is then emitted once. */
export function ruleSharer<Built>(): Sharer<Built> {
  const ids = new Map<unknown, number>();
  const known = new Map<string, Built>();
  const idOf = (value: unknown): number => remember(ids, value, () => ids.size);
  return ({ key, assignment }, meanings, build) =>
    remember(known, [key, wordsOf(assignment), ...meanings].map(idOf).join(), build);
}
