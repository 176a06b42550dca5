import type { Gaps } from './gaps.js';

/** Runs `task` now if its key is set, and otherwise leaves a gap for it. */
export function whenSet(gaps: Gaps, isSet: boolean, task: (nothing: undefined) => string): string {
  return isSet ? task(undefined) : `\uffff${gaps.fillers.push(task) - 1};`;
}
