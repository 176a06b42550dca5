// How what a person types for a key, on the command line or in the playground, becomes its value.

import type { ValueType } from './exports.js';

export function takesJson({ kind }: ValueType): boolean {
  return !['text', 'values', 'string', 'integer-or-text'].includes(kind);
}

/** Throws a `SyntaxError` where the type takes JSON and the text is none. */
export function readTyped(text: string, type: ValueType): unknown {
  if (takesJson(type)) return JSON.parse(text);
  return type.kind === 'integer-or-text' && /^-?\d+$/.test(text) ? Number(text) : text;
}
