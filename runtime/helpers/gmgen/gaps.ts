import { generateError } from '../generate-error.js';
import { restoreGapSign } from './gap-sign.js';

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
