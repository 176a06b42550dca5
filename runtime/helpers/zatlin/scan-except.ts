import { scanFinds } from './scan-finds.js';
import type { ExclusionMatcher, ExclusionScan } from './scan-parts.js';

/** Keeps the ends of the stretches from `at` in which `excluded` finds nothing. */
export function scanExcept(
  scan: ExclusionScan,
  at: number,
  ends: readonly number[],
  excluded: ExclusionMatcher,
): number[] {
  const kept: number[] = [];
  for (let i = 0; i < ends.length; i++) {
    const end = ends[i] as number;
    if (!scanFinds(scan, scan.text.slice(at, end), excluded)) kept.push(end);
  }
  return kept;
}
