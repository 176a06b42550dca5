/** The remainder that is never negative. `modulus` must be positive. */
export function leastResidue(number: number, modulus: number): number {
  const remainder = number % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}
