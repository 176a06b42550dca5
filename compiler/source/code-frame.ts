import { type Place, positionOf } from './source-file.js';

const SHOWN_BEFORE = 70;
const SHOWN_AFTER = 40;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/u;

/** The line of `place`, cut to fit a terminal, with a caret under the place. */
export function codeFrame(place: Place): string {
  const { text } = place.file;
  const { line, column } = positionOf(place);
  const shown = Math.min(column - 1, SHOWN_BEFORE);
  const before = (shown < column - 1 ? '…' : '') + printable(text.slice(place.offset - shown, place.offset));
  const [rest = ''] = text.slice(place.offset, place.offset + SHOWN_AFTER + 1).split('\n');
  const after = printable(rest.length > SHOWN_AFTER ? `${rest.slice(0, SHOWN_AFTER)}…` : rest);
  const gutter = ' '.repeat(String(line).length);
  return `  ${line} | ${before}${after}\n  ${gutter} | ${' '.repeat(displayWidth(before))}^`;
}

/** Keeps a grammar's control characters from acting on the terminal that shows them. */
export function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(/[\p{Cc}\p{Cs}]/gu, '·');
}

export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += /\p{M}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}
