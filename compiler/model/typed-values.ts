// How what a person types for a key, on the command line or in the playground, becomes its value.

import type { Field, ValueType } from './exports.js';

export function takesJson({ kind }: ValueType): boolean {
  return !['text', 'values', 'string', 'integer-or-text', 'one-of'].includes(kind);
}

/** Throws a `SyntaxError` where the type takes JSON and the text is none. */
export function readTyped(text: string, type: ValueType): unknown {
  if (takesJson(type)) return JSON.parse(text);
  if (type.kind === 'one-of') return type.values.find((value) => String(value) === text) ?? text;
  return type.kind === 'integer-or-text' && /^-?\d+$/.test(text) ? Number(text) : text;
}

interface Examples {
  /** Takes one of several that would do. */
  pick<Item>(items: readonly Item[]): Item | undefined;
  /** The text for a field of that name. */
  text(name: string): string;
}

/** Stands in for what a caller has to give. */
export function exampleOf({ name, type }: Pick<Field, 'name' | 'type'>, examples: Examples): unknown {
  if (type.kind === 'object')
    return Object.fromEntries(
      type.fields.flatMap((each) =>
        each.required && !each.isState ? [[each.name, exampleOf(each, examples)]] : [],
      ),
    );
  if (type.kind === 'list') return [1, 2].map(() => exampleOf({ name, type: type.item }, examples));
  if (type.kind === 'number' || type.kind === 'integer-or-text') return examples.pick([3, 0, 1, 2, 5, 21]);
  if (type.kind === 'boolean') return examples.pick([true, false]);
  return type.kind === 'string' && type.only ? examples.pick(type.only) : examples.text(name);
}
