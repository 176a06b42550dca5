import { addAmount } from './add-amount.js';
import type { FountainValue } from './run.js';

export function subtractAmount(value: FountainValue, amount: FountainValue, place: string): FountainValue {
  return addAmount(value, 0 - (amount as number), place);
}
