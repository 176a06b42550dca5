import { formatDecimal } from './format-decimal.js';

/** The value of a number as it is shown. */
export function shownNumber(number: number, rounding: { precision?: number; sig?: number }): number {
  return Number.isFinite(number) ? Number(formatDecimal(number, rounding)) : number;
}
