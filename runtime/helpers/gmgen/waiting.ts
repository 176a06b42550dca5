// What waits leaves a gap in the text: U+FFFF, its number and a semicolon. A U+FFFF that is real text travels with a
// semicolon right after it, so it is never taken for a gap.

import { generateError } from '../errors.js';
import type { DepthMeter } from '../meter.js';

export function escapeGapSign<Text extends string | undefined>(text: Text): Text {
  return text?.replace(/\uffff/g, '\uffff;') as Text;
}

export function restoreGapSign(text: string): string {
  return text.replace(/\uffff;/g, '\uffff');
}

/** What waits in one call. */
export interface Gaps {
  /** For each gap, what fills it, and then its text. */
  fillers: (((nothing: undefined) => string) | string)[];
  /** The keys whose assignment is being expanded. */
  beingSet: Set<string>;
  depth: number;
  characters: number;
}

export function noGaps(): Gaps {
  return { fillers: [], beingSet: new Set(), depth: 0, characters: 0 };
}

export function fillGaps(gaps: Gaps, text: string): string {
  return restoreGapSign(finishWaiting(gaps, 0, text));
}

/** Runs all that waited while `text` was expanded, from left to right. */
function finishWaiting(gaps: Gaps, first: number, text: string): string {
  for (let index = first; index < gaps.fillers.length; index++) fillGap(gaps, index);
  return withGapsFilled(gaps, text);
}

export function withGapsFilled(gaps: Gaps, text: string): string {
  return text.replace(/\uffff(\d+);/g, (_, index: string) => {
    const filling = fillGap(gaps, Number(index));
    gaps.characters += filling.length;
    if (gaps.characters <= 2 ** 26) return filling;
    throw generateError('text-too-long', 'What waited gives more than the limit of 67,108,864 characters.');
  });
}

function fillGap(gaps: Gaps, index: number): string {
  const filler = gaps.fillers[index] ?? '';
  if (typeof filler === 'string') return filler;
  if (++gaps.depth > 200) {
    throw generateError('too-deep', 'Keys wait for each other in a chain longer than the limit of 200.');
  }
  // A gap that waits for itself stays empty.
  gaps.fillers[index] = '';
  const text = finishWaiting(gaps, gaps.fillers.length, filler(undefined));
  gaps.fillers[index] = text;
  gaps.depth--;
  return text;
}

/** Runs `task` now if its key is set, and otherwise leaves a gap for it. */
export function whenSet(gaps: Gaps, isSet: boolean, task: (nothing: undefined) => string): string {
  return isSet ? task(undefined) : `\uffff${gaps.fillers.push(task) - 1};`;
}

/** Runs `task` on `text` once that has no gaps. */
export function whenWhole<Text extends string | undefined>(
  gaps: Gaps,
  text: Text,
  task: (text: Text) => string,
): string {
  if (text === undefined || !/\uffff\d/.test(text)) return task(text);
  return whenSet(gaps, false, () => task(withGapsFilled(gaps, text) as Text));
}

/** Expands the body of an assignment. What that reaches cannot wait for the key that it is to set. */
export function whileSetting(gaps: Gaps, key: string, expand: () => string): string {
  if (gaps.beingSet.has(key)) return expand();
  gaps.beingSet.add(key);
  const text = expand();
  gaps.beingSet.delete(key);
  return text;
}

/** Makes what waits run as deep among the keys as where it was written. */
export function atThisLevel<Given>(
  meter: DepthMeter,
  task: (given: Given) => string,
): (given: Given) => string {
  const { levelsLeft } = meter;
  return (given) => {
    const outer = meter.levelsLeft;
    meter.levelsLeft = levelsLeft;
    const text = task(given);
    meter.levelsLeft = outer;
    return text;
  };
}
