import { scanExcept } from './scan-except.js';
import type { ExclusionMatcher } from './scan-parts.js';
import type { ExclusionBudget } from './spend-on-exclusion.js';

/** Whether `matcher` matches anywhere in `text`. */
export function scanFinds(
  text: string,
  matcher: ExclusionMatcher,
  budget: ExclusionBudget,
  place: string,
): boolean {
  return scanExcept({ budget, place, scans: new Map(), text }, 0, [text.length], matcher).length === 0;
}
