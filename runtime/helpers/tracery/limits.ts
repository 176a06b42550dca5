import { generateError } from '../errors.js';
import { type DepthMeter, type Meter, spend } from '../meter.js';

/** Starts an option that may take long or recurse. `ascend` must follow, with the same `frames`. */
export function descend(meter: DepthMeter, place: string, steps: number, frames = 1): void {
  spend(meter, place, steps);
  meter.frames += frames;
  if (meter.frames > 4000)
    throw generateError('too-deep', `${place}: The symbols nest deeper than the limit of 4,000 calls.`);
}

export function ascend(meter: DepthMeter, text: string, frames = 1): string {
  meter.frames -= frames;
  return text;
}

/** How long a text can become. Some `$` patterns bring in the rest of the text. */
export function longestReplaced(length: number, old: string, replacement: string): number {
  const copies = replacement.split(/\$[`']/).length - 1;
  const each =
    replacement.length * (replacement.includes('$&') ? old.length + 1 : 1) + (copies && copies * length);
  return length + (each && (length / (old.length || 1) + 1) * each);
}

/** Charges for the longest result first, which may be more than a string can hold. */
export function replaceCounted(
  meter: Meter,
  place: string,
  text: string,
  old: string,
  replacement: string,
): string {
  spend(meter, place, longestReplaced(text.length, old, replacement) / 16);
  return text.replaceAll(old, replacement);
}
