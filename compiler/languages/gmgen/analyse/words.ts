// The same letters as `Name` in syntax.peggy.
import type { Key } from './expression.js';
import { hasMatches } from './expression.js';

const NOT_IN_WORD = /[^\w\u00c0-\u1fff\u3040-\ud7ff\uf900-\ufdcf-]/;

function fitsInWord(text: string): boolean {
  return !NOT_IN_WORD.test(text);
}

/** Whether the context may supply `{name}`. Other text in braces is a key only if the grammar says so. */
export function isWord(name: string): boolean {
  return /^[^\d-]/.test(name) && fitsInWord(name);
}

/** Braces such as `{ and %pet%}` can spell no key of the grammar, and no word that the context would have. */
export function isMereText(key: Key): boolean {
  const { pattern } = key;
  return Boolean(
    pattern?.isOptional && !hasMatches(key) && !fitsInWord(pattern.prefix + pattern.mark + pattern.suffix),
  );
}
