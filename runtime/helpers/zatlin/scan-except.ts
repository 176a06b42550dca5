import { spend } from '../meter.js';
import type { ExclusionMatcher, ExclusionScan, ExclusionSearch } from './scan-parts.js';

/** Keeps the ends of the stretches from `at` in which `excluded` matches nowhere. */
export function scanExcept(
  outer: ExclusionSearch & { text: string },
  at: number,
  ends: readonly number[],
  excluded: ExclusionMatcher,
): number[] {
  const kept: number[] = [];
  for (let i = 0; i < ends.length; i++) {
    const scan = scanOfStretch(outer, outer.text.slice(at, ends[i]));
    let found = scan.found.get(excluded);
    if (found === undefined) {
      found = false;
      for (let start = 0; !found && start <= scan.text.length; start++)
        found = excluded(scan, start).length > 0;
      scan.found.set(excluded, found);
    }
    if (!found) kept.push(at + scan.text.length);
  }
  return kept;
}

/** Equal stretches share a scan, or each level of exclusion would multiply the work. */
function scanOfStretch({ meter, place, scans }: ExclusionSearch, text: string): ExclusionScan {
  spend(meter, 1 + text.length, place);
  const scan = scans.get(text) ?? { meter, place, scans, text, known: new Map(), found: new Map() };
  scans.set(text, scan);
  return scan;
}
