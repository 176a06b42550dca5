import { generateError } from '../generate-error.js';
import type { FountainValue } from './run.js';

export function canAddAmount(value: FountainValue, amount: FountainValue): boolean {
  return typeof value !== 'string' && typeof amount === 'number';
}

/** For what `canAddAmount` allows. An unbound variable stays unbound. */
export function addAmount(value: FountainValue, amount: FountainValue, place: string): FountainValue {
  if (value === undefined) return value;
  const sum = (value as number) + (amount as number);
  if (Number.isSafeInteger(sum)) return sum;
  throw generateError('overflow', `${place}: Integer overflow: the limit is ±${Number.MAX_SAFE_INTEGER}.`);
}
