import type { ExclusionScan } from './scan-parts.js';
import { spendOnExclusion } from './spend-on-exclusion.js';

/** Matches any of `texts`, whose lengths are `lengths`, in rising order. */
export function scanTexts(
  scan: ExclusionScan,
  at: number,
  texts: ReadonlySet<string>,
  lengths: readonly number[],
): number[] {
  const ends: number[] = [];
  for (const length of lengths) {
    if (at + length > scan.text.length) break;
    spendOnExclusion(scan.budget, 1 + (length >> 6), scan.place);
    if (texts.has(scan.text.slice(at, at + length))) ends.push(at + length);
  }
  return ends;
}
