import type { ExclusionScan } from './scan-parts.js';

export function scanStart(_scan: ExclusionScan, at: number): number[] {
  return at === 0 ? [at] : [];
}
