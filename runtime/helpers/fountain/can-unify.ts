import type { FountainValue } from './run.js';

export function canUnify(a: FountainValue, b: FountainValue): boolean {
  return a === undefined || b === undefined || a === b;
}
