import type { Gaps } from './gaps.js';

/** Expands the body of an assignment. What that reaches cannot wait for the key that it is to set. */
export function whileSetting(gaps: Gaps, key: string, expand: () => string): string {
  if (gaps.beingSet.has(key)) return expand();
  gaps.beingSet.add(key);
  const text = expand();
  gaps.beingSet.delete(key);
  return text;
}
