import type { Item, Pattern } from '../parse/pattern.js';
import { isPosition } from '../parse/pattern.js';
import { setSource } from './character-sets.js';

const QUANTIFIERS = { '': '', '*': '*', '+': '+', '-': '*?', '?': '?' };

/** Lua and `RegExp` backtrack in the same order, so every item but `%b` has an exact counterpart. */
export function itemSource(
  item: Exclude<Item, { kind: 'balanced' }>,
  pattern: Pattern,
  ascii: boolean,
): string {
  switch (item.kind) {
    case 'single':
      return setSource(item.set, ascii) + QUANTIFIERS[item.quantifier];
    case 'open':
      return '(';
    case 'close':
      return ')';
    case 'position':
      return '()';
    case 'end':
      return '$';
    case 'back-reference':
      return isPosition(item.capture, pattern) ? '[]' : `(?:\\${item.capture})`;
    case 'frontier': {
      // To Lua, a NUL stands before the text and after it.
      const set = setSource(item.set, ascii);
      return new RegExp(set, 'u').test('\0') ? `(?<=(?!${set})[^])(?=${set}|$)` : `(?<!${set})(?=${set})`;
    }
  }
}
