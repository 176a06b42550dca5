import type { FountainValue } from './run.js';

/** Below, at or above 0 as `a` is to `b`. Unless both are integers or both strings it is NaN, which fails every test. */
export function orderOfVariables(a: FountainValue, b: FountainValue): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return typeof a === 'string' && typeof b === 'string' ? orderOfCodePoints(a, b) : Number.NaN;
}

/** JavaScript's own order is by code units, which differs beyond the first plane. */
function orderOfCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
