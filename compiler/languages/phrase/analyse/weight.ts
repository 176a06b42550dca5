/**
 * `value × 2^exponent`. Weights multiply, so those of a large grammar pass a double's range. Scaling by powers of two
 * is exact, so within that range the arithmetic rounds just as the original's does.
 */
export interface Weight {
  value: number;
  exponent: number;
}

const STEP = 256;
const LARGE = 2 ** STEP;

export function weightOf(value: number, exponent = 0): Weight {
  if (value === 0) return { value, exponent: 0 };
  if (value > LARGE) return weightOf(value / LARGE, exponent + STEP);
  if (value < 1 / LARGE) return weightOf(value * LARGE, exponent - STEP);
  return { value, exponent };
}

export function multiply(a: Weight, b: Weight): Weight {
  return weightOf(a.value * b.value, a.exponent + b.exponent);
}

/** Plain numbers in the same proportions as `weights`, and their total. */
export function proportions(weights: Weight[]): { shares: number[]; total: Weight } {
  const largest = weights.reduce((most, w) => (w.value > 0 ? Math.max(most, w.exponent) : most), -Infinity);
  const exponent = Number.isFinite(largest) ? largest : 0;
  const shares = weights.map((weight) =>
    toNumber({ value: weight.value, exponent: weight.exponent - exponent }),
  );
  return {
    shares,
    total: weightOf(
      shares.reduce((sum, share) => sum + share, 0),
      exponent,
    ),
  };
}

/** `Infinity` or 0 where the weight is out of range. */
export function toNumber({ value, exponent }: Weight): number {
  let result = value;
  for (let left = Math.abs(exponent); left > 0 && result > 0 && result < Infinity; left -= STEP) {
    result = exponent > 0 ? result * LARGE : result / LARGE;
  }
  return result;
}
