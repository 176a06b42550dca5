// How an option of a word list or a table is written in a rule.

import { textAt } from '../../../source/embedded.js';
import type { Option } from '../ast.js';

/** A word that needs no quotes, and does not look as if it had a weight. */
const PLAIN_WORD = /^\p{L}[\p{L}\p{M} '.,-]*$/u;
const NEEDS_QUOTES = /[,()|~{}\n]|^[\s"]|\s$|^$/;

/** A field's value as a rule can hold it: one that needs double quotes has no way to hold any. */
export function writableValue(value: string): string {
  return NEEDS_QUOTES.test(value) ? value.replaceAll('"', '”') : value;
}

export function spellOption({ parts, weight, fields = [], guard }: Option): string {
  const texts = parts.filter((part) => typeof part === 'string');
  const mark = ['"', "'", '`'].find((each) => !texts.some((text) => text.includes(each))) ?? '"';
  const inside = parts
    .map((part) =>
      typeof part === 'string'
        ? part.replaceAll('{', '{(}').replaceAll(mark, `{${mark}}`)
        : textAt(part.place),
    )
    .join('');
  const spelt = fields.map(({ name, value }) => {
    const written = writableValue(value);
    return `${name}: ${NEEDS_QUOTES.test(written) ? `"${written}"` : written}`;
  });
  const after = [
    weight?.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 }),
    spelt.length > 0 && `(${spelt.join(', ')})`,
    guard && spellGuard(guard),
  ].filter(Boolean);
  return after.length === 0 && PLAIN_WORD.test(inside) ? inside : [mark + inside + mark, ...after].join(' ');
}

/** On one line, and with its `if`, which a table leaves out. */
export function spellGuard({ condition, place }: NonNullable<Option['guard']>): string {
  return condition === 'else'
    ? condition
    : `if ${textAt(place)
        .replace(/^if\b\s*/, '')
        .replace(/\s*\n\s*/g, ' ')}`;
}
