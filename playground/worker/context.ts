// From what is typed in the fields to a call's context.

import type { Field } from '../../compiler/tools.js';
import { exampleOf, readTyped, takesJson } from '../../compiler/tools.js';
import type { ContextField } from './protocol.js';

export function describeField(field: Field): ContextField {
  const { name, type } = field;
  if (field.isState)
    return { name, isJson: false, state: type.kind === 'one-of' ? type.values.map(String) : 'number' };
  const isJson = takesJson(type);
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
      if (field.isState) return text ? readState(text, field) : [];
      if (text) return [[field.name, readValue(text, field)]];
      return field.required ? [[field.name, standIn(field)]] : [];
    }),
  );
}

/** What was set may since have ceased to be an option, and its field then shows "any". */
function readState(text: string, { name, type }: Field): [string, unknown][] {
  if (type.kind !== 'one-of') return Number.isFinite(Number(text)) ? [[name, Number(text)]] : [];
  return type.values.some((value) => String(value) === text) ? [[name, readTyped(text, type)]] : [];
}

function readValue(text: string, { name, type }: Field): unknown {
  try {
    return readTyped(text, type);
  } catch {
    throw new Error(`The field ${name} takes JSON, such as ${JSON.stringify(standIn({ name, type }))}.`);
  }
}
