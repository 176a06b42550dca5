// What a name is looked up in.

import type { NameTable } from '../../../model/names.js';
import type { Place } from '../../../source/source-file.js';
import type { Assignment, Reference, Test } from '../ast.js';

export type Table = NameTable<Definition>;

/** What the rules of one unit share. */
export interface UnitScope {
  /** Where a local name is looked up, in order. */
  locals: [Table, ...Table[]];
  hasModifiers: boolean;
  /** The key of the locale that it is written in. */
  locale: string;
  isTranslation: boolean;
}

export interface Definition {
  name: string;
  /** No other rule has it at the same time. Memories store it, so how it is made may never change. */
  key: string;
  place: Place;
  assignment: Assignment;
  scope: UnitScope;
  /** In its texts, and in its conditions. */
  references: Reference[];
  tests: Test[];
  brackets: Brackets[];
}

/** `{A[B, N].s}`, which may yet prove to be plain text. */
export interface Brackets {
  inflected: Reference;
  selectors: Reference[];
  /** Missing where it has another shape. */
  modifiers: string[] | undefined;
  text: string;
  place: Place;
}

/** What the names mean, in the source or in one locale. */
export interface Names {
  /** Where a global name is looked up, in order. One that is in none is a key of the context. */
  globals: [Table, ...Table[]];
  replacements?: Map<Definition, Definition>;
  /** In a locale: the source's. */
  source?: Names;
}

export function isLocal(name: string): boolean {
  return name.startsWith('_');
}

export function lookUp(
  name: string,
  { locals }: UnitScope,
  names: Names,
): { table: Table; target: Definition | undefined } {
  const tables = isLocal(name) ? locals : names.globals;
  const table = tables.find((each) => each.has(name)) ?? tables[0];
  const found = table.get(name);
  return { table, target: found && (names.replacements?.get(found) ?? found) };
}
