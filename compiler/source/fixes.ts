import { escapeRegExp } from './escape-regexp.js';
import type { Place } from './source-file.js';

/** What to write in place of what was written, which stands at a diagnostic's place or later in that line. */
export interface Fix {
  wrote: string;
  text: string;
  /** Whether the message is to ask "Did you mean …?". */
  isGuess?: boolean;
}

export const escapedInString = (text: string): string => JSON.stringify(text).slice(1, -1);

export function locateFix(
  { wrote, text, isGuess }: Fix,
  place: Place,
): { place: Place; text: string } | undefined {
  const { file, offset, end } = place;
  const lineEnd = file.text.indexOf('\n', end);
  // In a JSON string, any character may be an escape.
  const spelt = wrote
    .split('')
    .map((unit) => `(?:${escapeRegExp(unit)}|\\\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')})`)
    .join('');
  const found = new RegExp(isGuess ? `(?<![\\w@])${spelt}(?!\\w)` : spelt).exec(
    file.text.slice(offset, lineEnd < 0 ? undefined : lineEnd),
  );
  if (!found?.[0]) return undefined;
  const from = offset + found.index;
  // Only the names in JSON, and the rules in a catalogue, lie in a string.
  return {
    place: { file, offset: from, end: from + found[0].length },
    text: isGuess || 'inner' in place ? escapedInString(text) : text,
  };
}
