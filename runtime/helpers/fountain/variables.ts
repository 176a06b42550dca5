import { generateError } from '../errors.js';
import type { FountainValue } from './run.js';

export function initialVariable(value: unknown, name: string): FountainValue {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string' || Number.isSafeInteger(value)) return value as FountainValue;
  const found = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw generateError(
    'bad-context',
    `The context's ${name} must be a safe integer or a string, but is ${found}.`,
  );
}

export function canUnify(a: FountainValue, b: FountainValue): boolean {
  return a === undefined || b === undefined || a === b;
}

export function canAddAmount(value: FountainValue, amount: FountainValue): boolean {
  return typeof value !== 'string' && typeof amount === 'number';
}

/** For what `canAddAmount` allows. An unbound variable stays unbound. */
export function addAmount(value: FountainValue, amount: FountainValue, place: string): FountainValue {
  return value === undefined ? value : safeInteger((value as number) + (amount as number), place);
}

export function safeInteger(sum: number, place: string): number {
  if (Number.isSafeInteger(sum)) return sum;
  throw generateError('overflow', `${place}: Integer overflow: the limit is ±${Number.MAX_SAFE_INTEGER}.`);
}

export function subtractAmount(value: FountainValue, amount: FountainValue, place: string): FountainValue {
  return addAmount(value, 0 - (amount as number), place);
}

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
