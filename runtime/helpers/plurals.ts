// The operands of CLDR's plural rules, for a number that is not negative.

/** The digits after the point, also where the number prints with an exponent. */
export function fractionDigits(number: number): string {
  if (number % 1 === 0) return '';
  const [mantissa = '', exponent] = `${number}`.split('e');
  return exponent ? '0'.repeat(-exponent - 1) + mantissa.replace('.', '') : (mantissa.split('.')[1] ?? '');
}

/** The value of digits. Where a double cannot hold it, another large one with the same ending, which is all that rules test. */
export function pluralOperand(digits: string): number {
  return +digits < 2 ** 53 ? +digits : +`1${digits.slice(-7)}`;
}

/** The digits of a huge number as it prints, which are not those of its remainders. */
export function wholeDigits(number: number): string {
  const [digits = '', exponent] = number.toExponential().replace('.', '').split('e');
  return digits.padEnd(Number(exponent) + 1, '0');
}
