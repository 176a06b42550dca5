import { type Meter, spend } from '../meter.js';

/** How long a text can become. Some `$` patterns bring in the rest of the text. */
export function longestReplaced(length: number, oldLength: number, replacement: string): number {
  const copies = replacement.split(/\$[`']/).length - 1;
  const each =
    replacement.length * (replacement.includes('$&') ? oldLength + 1 : 1) + (copies && copies * length);
  return length + (each && (length / (oldLength || 1) + 1) * each);
}

/** Charges for the longest result first, which may be more than a string can hold. */
export function replaceCounted(
  meter: Meter,
  place: string,
  text: string,
  old: RegExp,
  replacement: string,
  oldLength: number,
): string {
  spend(meter, place, longestReplaced(text.length, oldLength, replacement) / 16);
  return text.replace(old, replacement);
}
