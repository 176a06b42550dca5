import { requireIntl } from './intl.js';

interface DecimalFormat {
  precision?: number;
  sig?: number;
  lpad?: number;
  rpad?: number;
}

/** Writes a finite number with no exponent. It rounds the digits as they print, so 1.005 rounds up to 1.01. */
export function formatDecimal(
  number: number,
  { precision, sig, lpad = 0, rpad = 0 }: DecimalFormat = {},
): string {
  const [mantissa = '', exponent] = Math.abs(number).toExponential().split('e');
  let digits = mantissa.replace('.', '');
  let point = Number(exponent) + 1;

  const kept = sig ?? point + (precision ?? Infinity);
  if (kept < digits.length) {
    const roundsUp = digits.charAt(kept) >= '5';
    digits = digits.slice(0, Math.max(kept, 0));
    if (roundsUp) {
      digits = String(BigInt(digits) + 1n);
      point += digits.length - kept;
    }
  }
  digits = digits.replace(/0+$/, '');

  const whole = digits && point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = (digits && point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)).padEnd(
    rpad,
    '0',
  );
  return (number < 0 && digits ? '-' : '') + whole.padStart(lpad, '0') + (fraction && `.${fraction}`);
}

/** The value of a number as it is shown. */
export function shownNumber(number: number, rounding: { precision?: number; sig?: number }): number {
  return Number.isFinite(number) ? Number(formatDecimal(number, rounding)) : number;
}

const numberFormats: Record<string, Intl.NumberFormat> = {};

/** Writes what `formatDecimal` gave with the digits and signs of a locale, as far as `Intl` goes. */
export function localiseDecimal(decimal: string, tag: string): string {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const minimumIntegerDigits = whole.startsWith('0') ? Math.min(whole.length, 21) : 1;
  const places = Math.min(fraction.length, 20);
  const key = `${tag} ${minimumIntegerDigits} ${places}`;
  if (!numberFormats[key]) {
    requireIntl('NumberFormat', 'format=locale');
    numberFormats[key] = new Intl.NumberFormat([tag, 'en'], {
      minimumIntegerDigits,
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
  }
  return numberFormats[key].format(Number(decimal));
}

/** The remainder that is never negative. `modulus` must be positive. */
export function leastResidue(number: number, modulus: number): number {
  const remainder = number % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}
