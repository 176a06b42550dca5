// What a module exports, and with which types. It is plain data, so that `types` and `inspect` need no module.

import type { Reporter } from '../source/diagnostics.js';
import type { Place } from '../source/source-file.js';

export type ValueType =
  /** Text, or a number that is shown as text. */
  | { kind: 'text' }
  | { kind: 'integer-or-text' }
  /** Text, or a list of texts to draw from. */
  | { kind: 'values' }
  | { kind: 'string'; only?: string[] | undefined }
  | { kind: 'number' | 'boolean' | 'unknown' }
  /** The options of a rule that the program sets. It also takes each as its text. */
  | { kind: 'one-of'; values: (string | number | boolean)[] }
  | { kind: 'list'; item: ValueType }
  | { kind: 'object'; fields: Field[] };

/** A key of a context. */
export interface Field {
  name: string;
  type: ValueType;
  required: boolean;
  /** Whether it is part of the game's state. A call without it draws one, so a tool needs no stand-in. */
  isState?: boolean;
}

/** A type of context. Exports that take the same one share the object. */
export interface Context {
  /** What to call the type. */
  hint: string;
  fields: readonly Field[];
  /** What its export gives, where that is narrower than a string. */
  returns?: ValueType;
  /** It also takes any key that starts and ends so. */
  otherKeys?: { prefix: string; suffix: string; type: ValueType }[];
  /** The call options that go with it, beyond those of every grammar: a `memory`, and the caller's own `modifiers`. */
  options?: { hasMemory?: boolean; modifiers?: readonly string[] };
}

/** A function that a module exports, under one name or several. Its role says what it takes before `(context, options)`. */
export type Entry = {
  /** What to call it where its export's name is no identifier. */
  hint: string;
  place?: Place;
  doc?: string;
  context: Context;
  /** The fields that it can read, where those are fewer than its context has. */
  reads?(): readonly Field[];
} & (
  | { role: 'generator'; figures?: { weight: number; combinations: number } | undefined }
  /** It takes a text, and can read it as any of `starts`. */
  | { role: 'parser'; starts: string[] }
  /** It takes the id of a message. */
  | { role: 'lookup'; messages: { id: string; context: Context }[] }
);

export interface Export {
  name: string;
  entry: Entry;
}

export function fieldsRead(entry: Entry): readonly Field[] {
  return entry.reads?.() ?? entry.context.fields;
}

/** The name under which a rule is exported. An exported `then` would hang a dynamic import. */
export function exportName(rule: string): string {
  return rule === 'default' || rule === 'then' ? `$${rule}` : rule;
}

/** A rule's exports: under its own name, if it has one, and as the default. */
export function exportsOf(entry: Entry, rule: string | undefined, isDefault: boolean): Export[] {
  const names = [...(rule === undefined ? [] : [exportName(rule)]), ...(isDefault ? ['default'] : [])];
  return names.map((name) => ({ name, entry }));
}

/** The exports that a module can have. It reports the others. */
export function soundExports(exports: readonly Export[], fallback: Place, reporter: Reporter): Export[] {
  const taken = new Set<string>();
  return exports.filter(({ name, entry: { place = fallback } }) => {
    if (taken.has(name)) reporter.error('export-name', place, `Two rules would both be exported as ${name}.`);
    taken.add(name);
    if (!/\p{Cs}/u.test(name)) return true;
    reporter.warning(
      'export-name',
      place,
      'This name holds half a surrogate pair, so it works but is not exported.',
    );
    return false;
  });
}
