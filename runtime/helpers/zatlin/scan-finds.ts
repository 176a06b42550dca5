import type { Meter } from '../meter.js';
import { scanExcept } from './scan-except.js';
import type { ExclusionMatcher } from './scan-parts.js';

/** Whether `matcher` matches anywhere in `text`. */
export function scanFinds(text: string, matcher: ExclusionMatcher, meter: Meter, place: string): boolean {
  return scanExcept({ meter, place, scans: new Map(), text }, 0, [text.length], matcher).length === 0;
}
