import { maskMarkup } from './markup.js';
import { lazyPattern } from './remembered.js';

/** A vowel letter that is not said "you" or "w", a silent h, or a number that starts with eight or eleven. */
const VOWEL_SOUND =
  /^(?!e[uw]|onc?e(?![ir])|oui|u[bcfgklrstv][aeiou]|ukr|unanim|uni(?![mn]|de|ro|ss))[aeiouæœ]|^(?:hour|heir|hono(?!l)|honest|homage|hors\b|y[tv]|x[bm]|8|1[18](?:\d{3})*(?!\d))/i;

/** A letter alone, or capitals that cannot start a word, are said by their names. */
const SPELT_OUT =
  /^(?:[A-Za-z](?![A-Za-z'’])|(?![AEIO]|(?:[BCDFGKPTW][HLNRW]?|S[CHKLMNPQTW]?[HLR]?|RH|.)[AEIOUY]|U[A-Z]{3})[A-Z]{2,}s?(?![A-Za-z]))/;

/** Puts `a` or `an` before a text, by the sound of its first word. */
export function withArticle(text: string): string {
  const code = text.charCodeAt(0) - 97;
  // The bits are the letters that never start a vowel sound: all but a, e, h, i, o, u, x and y.
  if (code >= 0 && code < 26 && (0x26fbe6e >> code) & 1 && text.charCodeAt(1) > 96) return `a ${text}`;
  const word = /^[a-z]{3}/.test(text)
    ? text
    : // The sign of +8 or #8 is said.
      maskMarkup(text)
        .normalize('NFD')
        .replace(lazyPattern('^(?:(?![-+−#]\\d)[^\\p{L}\\d])+|\\p{M}', 'gu'), '');
  const isVowel = SPELT_OUT.test(word) ? /^[aefhilmnorsx]/i.test(word) : VOWEL_SOUND.test(word);
  return (isVowel ? 'an ' : 'a ') + text;
}
