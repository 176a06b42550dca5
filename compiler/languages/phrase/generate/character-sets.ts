import { escapeInClass, escapeRegExp } from '../../../source/escape-regexp.js';
import type { CharacterSet, Member } from '../parse/pattern.js';
import { soleCharacter } from '../parse/pattern.js';

/** What stands between `[` and `]` for each class. Unicode's `%g` needs a subtraction, so it is apart. */
const UNICODE_CLASSES: Record<string, string> = {
  a: '\\p{Alpha}',
  c: '\\p{Cc}\\p{Cf}',
  d: '\\p{Nd}',
  l: '\\p{Lower}',
  p: '\\p{P}\\p{Sk}\\p{Sc}\\p{Sm}',
  s: '\\p{White_Space}',
  t: '\\p{Gr_Ext}',
  u: '\\p{Upper}',
  w: '\\p{Alpha}\\p{N}',
  x: '\\p{Hex}',
  z: '\\x00',
};
const UNICODE_GRAPHIC = '(?:(?!\\p{White_Space})[\\p{Gr_Base}\\p{Gr_Ext}])';

const ASCII_CLASSES: Record<string, string> = {
  a: 'A-Za-z',
  c: '\\x00-\\x1f\\x7f',
  d: '0-9',
  g: '!-~',
  l: 'a-z',
  p: '!-/:-@\\[-`{-~',
  s: '\\t-\\r ',
  t: '',
  u: 'A-Z',
  w: '0-9A-Za-z',
  x: '0-9A-Fa-f',
  z: '\\x00',
};

/** A member as the inside of a class, or, where that cannot be written, as an expression for one character. */
function memberSource(member: Member, ascii: boolean): { inside: string } | { apart: string } {
  if (member.kind === 'range') {
    const { from, to } = member;
    if (from === to) return { inside: escapeInClass(from) };
    const isBackwards = (from.codePointAt(0) as number) > (to.codePointAt(0) as number);
    return { inside: isBackwards ? '' : `${escapeInClass(from)}-${escapeInClass(to)}` };
  }
  const letter = member.letter.toLowerCase();
  const inside = (ascii ? ASCII_CLASSES : UNICODE_CLASSES)[letter];
  if (letter === member.letter) return inside === undefined ? { apart: UNICODE_GRAPHIC } : { inside };
  if (inside === undefined) return { apart: `(?:(?!${UNICODE_GRAPHIC})[^])` };
  return isOneProperty(inside) ? { inside: `\\P${inside.slice(2)}` } : { apart: `[^${inside}]` };
}

function isOneProperty(inside: string): boolean {
  return /^\\p\{\w+\}$/i.test(inside);
}

/** An expression, for the `u` flag, that matches one character of `set` and can take a quantifier. */
export function setSource(set: CharacterSet, ascii: boolean): string {
  const character = soleCharacter(set);
  if (character !== undefined) return escapeRegExp(character);

  const sources = set.members.map((member) => memberSource(member, ascii));
  const inside = sources.map((source) => ('inside' in source ? source.inside : '')).join('');
  const apart = sources.flatMap((source) => ('apart' in source ? [source.apart] : []));
  if (apart.length === 0) {
    return !set.negated && isOneProperty(inside) ? inside : `[${set.negated ? '^' : ''}${inside}]`;
  }
  if (apart.length === 1 && inside === '' && !set.negated) return apart.join('');
  // Alternatives that overlap would backtrack exponentially under a quantifier; a look-ahead never does.
  return `(?:(?${set.negated ? '!' : '='}${[...apart, ...(inside ? [`[${inside}]`] : [])].join('|')})[^])`;
}
