import { generateError } from '../generate-error.js';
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
