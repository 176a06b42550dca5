// A few numbers that stand for all: one for each way in which the tests of a number can come out.

import { pluralFormOf } from '../../model/plural-rules.js';
import type { Outcome } from '../conditions.js';

export interface Sample {
  value: number;
  /** How to speak of all that it stands for. */
  words: string;
}

/** Plural rules look at the last two digits, at thousands and millions, and at the digits of a fraction. */
const NEAR = Array.from({ length: 121 }, (_, i) => i);
const ROUND = [1e3, 1e4, 1e5, 1e6].flatMap((unit) =>
  NEAR.slice(0, 21).map((times) => [unit, times] as const),
);
const DIGITS = ['1', '2', '3', '5', '7', '01', '02', '11', '12', '21', '001', '011'];

/** `bounds` are the ascending numbers that it is compared with, and `locales` those in which its form is tested. */
export function sampleNumbers(
  { least, most, isOpen }: NonNullable<Outcome['numbers']>,
  bounds: number[],
  locales: string[],
): Sample[] {
  const isPossible = (value: number): boolean =>
    isOpen ? Number.isFinite(value) : Number.isInteger(value) && least <= value && value <= most;
  const samples: Sample[] = [];
  for (let i = 0; i <= bounds.length; i++) {
    const [low = -Infinity, high = Infinity] = [bounds[i - 1], bounds[i]];
    const [from, to] = isOpen ? [low, high] : [Math.max(low, least - 1), Math.min(high, most + 1)];
    const byForms = new Map<string, number>();
    for (const value of candidates(from, to, locales.length > 0, isOpen)) {
      const forms =
        low < value &&
        value < high &&
        isPossible(value) &&
        locales.map((locale) => pluralFormOf(locale, value)).join();
      if (forms !== false && !byForms.has(forms)) byForms.set(forms, value);
    }
    const stretch =
      i === 0 ? `below ${high}` : i === bounds.length ? `above ${low}` : `between ${low} and ${high}`;
    const isOne = locales.length > 0 || (!isOpen && to - from <= 2);
    for (const value of byForms.values()) samples.push({ value, words: isOne ? String(value) : stretch });
    if (isPossible(high)) samples.push({ value: high, words: String(high) });
  }
  return samples;
}

function candidates(from: number, to: number, hasForms: boolean, hasFractions: boolean): number[] {
  const middle = Number.isFinite(to - from)
    ? from / 2 + to / 2
    : Math.abs(from) === Infinity
      ? 2 * Math.min(to, 0) - 1
      : 2 * Math.abs(from) + 1;
  const plain = [Math.floor(from) + 1, Math.ceil(to) - 1, middle];
  if (!hasForms) return plain;
  const starts = [0, Math.floor(from), Math.ceil(to)].filter(Number.isFinite);
  const whole = starts.flatMap((start) => NEAR.flatMap((step) => [start + step, start - step]));
  const round = starts.flatMap((start) =>
    ROUND.flatMap(([unit, times]) => [times, -times].map((by) => (Math.round(start / unit) + by) * unit)),
  );
  const stems = hasFractions
    ? [
        ...starts.flatMap((start) => [-2, -1, 0, 1, 2].map((by) => `${start + by}.`)),
        '-0.',
        `${middle}${Number.isInteger(middle) ? '.' : ''}`,
      ]
    : [];
  return [
    ...whole,
    ...round,
    ...plain,
    ...stems.flatMap((stem) => DIGITS.map((digits) => Number(stem + digits))),
  ];
}
