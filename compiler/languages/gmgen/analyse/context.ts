import type { Context, Field, ValueType } from '../../../model/exports.js';
import type { Key, Pattern } from './expression.js';
import { eachExpression, keyReadBy } from './expression.js';
import type { KeyTable } from './keys.js';
import { isMereText } from './words.js';

const VALUES: ValueType = { kind: 'values' };

function fieldOf({ name }: Key): Field {
  return { name, type: VALUES, required: false };
}

/** One type for every export: a type for each would grow with the square of the number of keys. */
export function wholeContext({ known, unknown, patterns }: KeyTable): Context {
  const otherKeys = patterns.all.flatMap((key) => {
    const { prefix, suffix, isOptional } = key.pattern as Pattern;
    // For `{%pet%}`, letting in every name would hide each misspelt one.
    return isMereText(key) || (isOptional && prefix + suffix === '')
      ? []
      : [{ prefix, suffix, type: VALUES }];
  });
  return { hint: 'Keys', fields: [...known.values(), ...unknown.values()].map(fieldOf), otherKeys };
}

/** The keys whose values in the context can change an export's text, nearest first. */
export function fieldsUnder(root: Key): Field[] {
  const expanded = new Set([root]);
  const used = new Set([root]);
  for (const { body } of expanded) {
    eachExpression(body, (each) => {
      if (each.kind === 'assign' || !('key' in each)) return;
      used.add(each.key);
      if (keyReadBy(each)) expanded.add(each.key);
    });
  }
  return [...used].filter(({ pattern, isPool }) => !pattern && !isPool).map(fieldOf);
}
