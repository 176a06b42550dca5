import type { ExclusionScan } from './scan-parts.js';

export function scanEnd(scan: ExclusionScan, at: number): number[] {
  return at === scan.text.length ? [at] : [];
}
