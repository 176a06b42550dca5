const numberFormats: Record<string, Intl.NumberFormat> = {};

/** Writes what `formatDecimal` gave with the digits and signs of a locale, as far as `Intl` goes. */
export function localiseDecimal(decimal: string, tag: string): string {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const minimumIntegerDigits = whole.startsWith('0') ? Math.min(whole.length, 21) : 1;
  const places = Math.min(fraction.length, 20);
  const key = `${tag} ${minimumIntegerDigits} ${places}`;
  numberFormats[key] ??= new Intl.NumberFormat([tag, 'en'], {
    minimumIntegerDigits,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  return numberFormats[key].format(Number(decimal));
}
