import { spend } from '../meter.js';
import type { ExclusionScan } from './scan-parts.js';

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
    spend(scan.meter, 1 + (length >> 6), scan.place);
    if (texts.has(scan.text.slice(at, at + length))) ends.push(at + length);
  }
  return ends;
}
