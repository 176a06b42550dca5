// The messages of all the files, with their arguments and their translations.

import type { Locale } from '../../../model/locales.js';
import type { Named, NameTable } from '../../../model/names.js';
import type { Place } from '../../../source/source-file.js';
import type { MathRule, Predicate, Value } from '../ast.js';
import type { Visibility, WrittenMessage } from '../parse/entries.js';
import type { LangFile } from '../parse/lang-file.js';

export interface Catalog {
  base: LangFile;
  files: LangFile[];
  /** The base's first. */
  locales: Locale[];
  messages: Message[];
  /** The messages that are not local, by id. */
  shared: NameTable<Message>;
  /** The local messages, by language and then by id. */
  locals: Map<string, NameTable<Message>>;
  groups: NameTable<Named>;
}

export interface Message {
  id: string;
  place: Place;
  visibility: Visibility;
  parameters: Parameters;
  /** Where the parameters were written, and so where their defaults are resolved. */
  declaredBy: Wording;
  original: Wording;
  /** All that fit it, even those that a later file replaces: their mistakes are reported too. */
  wordings: Wording[];
  /** The wording that wins, by the key of its locale. */
  byLocale: Map<string, Wording>;
  outdatedIn: Set<string>;
}

/** The text of a message in one file. */
export interface Wording {
  file: LangFile;
  entry: WrittenMessage;
  /** The math rules that it puts under its arguments and their fields. */
  rules: Map<Type, MathRule[]>;
}

export type Parameters = NameTable<Parameter>;

/** An argument of a message, or a field of an object. */
export interface Parameter {
  name: string;
  place: Place;
  type: Type;
  fallback: Value | null;
  isRequired: boolean;
}

export type Type =
  | StringType
  | NumberType
  | { kind: 'bool' }
  | { kind: 'object'; fields: Parameters }
  | ListType
  /** After an error. It suits every use, so that the error does not spread. */
  | { kind: 'unknown' };

export interface StringType {
  kind: 'string';
  enums: Set<string>;
  /** As they are written, by their folded case. */
  ienums: Map<string, string>;
  patterns: RegExp[];
}

export interface NumberType {
  kind: 'int' | 'float';
  restrictions: Predicate[];
}

export interface ListType {
  kind: 'list';
  item: Type;
  min?: number;
  max?: number;
}

export function anyString(): StringType {
  return { kind: 'string', enums: new Set(), ienums: new Map(), patterns: [] };
}

/** What a list holds, however deeply. Any other type is its own leaf. */
export function leafOf(type: Type): Exclude<Type, ListType> {
  return type.kind === 'list' ? leafOf(type.item) : type;
}

/** As a file writes it. */
export function typeName(type: Type): string {
  return type.kind === 'list' ? `list:${typeName(type.item)}` : type.kind;
}

/** The only values that a string can have, if they can be listed. */
export function onlyValues(type: Type): string[] | undefined {
  if (type.kind !== 'string' || type.ienums.size + type.patterns.length > 0) return undefined;
  return type.enums.size > 0 ? [...type.enums] : undefined;
}
