import { describeValue } from './helpers/errors.js';

/**
 * A repeatable stream of numbers in [0, 1): Chris Doty-Humphrey's sfc32. A number seeds it as its decimal text does.
 * Users store seeds, so nothing that this function computes may ever change.
 */
export function seeded(seed: number | string): () => number {
  if (typeof seed !== 'number' && typeof seed !== 'string') {
    throw new TypeError(`A seed is a number or a string, not ${describeValue(seed)}.`);
  }
  let a = 0;
  let b = 0x9e3779b9 | 0;
  let c = 0x243f6a88;
  let counter = 1;

  function next(): number {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  }

  const text = String(seed);
  for (let i = 0; i < text.length; i++) {
    a ^= text.charCodeAt(i);
    next();
    next();
  }
  // Mixes until seeds that differ in their last character share nothing.
  for (let i = 0; i < 15; i++) next();
  return next;
}
