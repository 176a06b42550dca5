// From what is typed in the fields to a call's context.

import type { Field } from '../../compiler/tools.js';
import { exampleOf, readTyped, takesJson } from '../../compiler/tools.js';
import type { ContextField } from './protocol.js';

export function describeField(field: Field): ContextField {
  const isJson = takesJson(field.type);
  if (!field.required) return { name: field.name, isJson };
  const value = standIn(field);
  return { name: field.name, isJson, standIn: isJson ? JSON.stringify(value) : String(value) };
}

function standIn(field: Pick<Field, 'name' | 'type'>): unknown {
  return exampleOf(field, { pick: ([first]) => first, text: String });
}

export function readContext(fields: readonly Field[], typed: Record<string, string>): object {
  return Object.fromEntries(
    fields.flatMap((field) => {
      const text = Object.hasOwn(typed, field.name) && typed[field.name];
      if (text) return [[field.name, readValue(text, field)]];
      return field.required ? [[field.name, standIn(field)]] : [];
    }),
  );
}

function readValue(text: string, { name, type }: Field): unknown {
  try {
    return readTyped(text, type);
  } catch {
    throw new Error(`The field ${name} takes JSON, such as ${JSON.stringify(standIn({ name, type }))}.`);
  }
}
