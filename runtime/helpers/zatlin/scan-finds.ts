import { type ExclusionMatcher, type ExclusionSearch, scanParts } from './scan-parts.js';
import { spendOnExclusion } from './spend-on-exclusion.js';

/** Whether `matcher` matches anywhere in `text`. */
export function scanFinds(search: ExclusionSearch, text: string, matcher: ExclusionMatcher): boolean {
  const { budget, place, scans } = search;
  spendOnExclusion(budget, text.length, place);
  const scan = scans.get(text) ?? { budget, place, scans, text, known: new Map() };
  scans.set(text, scan);
  for (let at = 0; at <= text.length; at++) if (scanParts(scan, at, [matcher]).length > 0) return true;
  return false;
}
