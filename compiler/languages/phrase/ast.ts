// What syntax.peggy makes.
import type { Condition as ConditionOf } from '../../sampler/conditions.js';
import type { Place } from '../../source/source-file.js';
import { type MarkName, wordOf } from './marks.js';

export type Statement =
  Import | MisplacedImport | Note | Modifiers | Translations | LocaleSetting | StrayMarks | Assignment;

export interface Import {
  kind: 'import';
  path: string;
  place: Place;
}

/** A comment that looks like an import, but stands inside an assignment. */
export interface MisplacedImport {
  kind: 'misplaced-import';
  place: Place;
}

/** A comment between assignments. */
export interface Note {
  kind: 'note';
  place: Place;
}

export interface Modifiers {
  kind: 'modifiers';
  place: Place;
}

export interface Translations {
  kind: 'translations';
  path: string;
  from: string | null;
  place: Place;
}

export interface LocaleSetting {
  kind: 'locale';
  id: string;
  place: Place;
}

/** Marks that no rule follows. */
export interface StrayMarks {
  kind: 'stray-marks';
  marks: Mark[];
  place: Place;
}

/** Any word after an `@`. */
export interface Mark {
  name: string;
  place: Place;
}

export interface Assignment {
  kind: 'assignment';
  marks: Mark[];
  name: string;
  weight: number | null;
  /** These two are missing where it has a syntax error. */
  production?: Production | undefined;
  /** All of it, where `place` is its name. */
  extent?: Place;
  /** Where word lists or tables gave its options: the `@lines` or `@table` rule itself. */
  written?: Assignment;
  place: Place;
}

export interface Production {
  kind: 'production';
  /** Written with `:=`. */
  equalized: boolean;
  options: Option[];
  gsubs: Gsub[];
  place: Place;
}

export interface Option {
  parts: Part[];
  weight: number | null;
  quoted: boolean;
  fields?: Field[] | undefined;
  /** Its place takes in the `if`, where one is written. */
  guard?: { condition: Condition | 'else'; place: Place } | undefined;
  /** In a translation of a rule that the program sets: the source's option. */
  original?: Option;
  /** For a row of a table: how a rule would spell it. */
  spelling?: string;
  place: Place;
}

/** Its place is that of its name. */
export interface Field {
  name: string;
  value: string;
  place: Place;
}

export type Test = { subject: Reference } & (
  | { kind: 'is'; values: Value[] }
  | { kind: 'flag' }
  | { kind: 'compare'; operator: '<' | '<=' | '>' | '>='; value: number }
);

export type Condition = ConditionOf<Test>;

/** Its place is inside any quotes. */
export interface Value {
  text: string;
  isQuoted: boolean;
  place: Place;
}

/** A string is plain text, and a production is an inline rule. */
export type Part = string | Reference | Verbatim | Production;

export interface Reference {
  kind: 'reference';
  name: string;
  /** Whether it stands in a condition or in brackets, and so has no braces of its own. */
  isBare?: boolean;
  place: Place;
}

/** Braces around something other than a name, which stand for that something. */
export interface Verbatim {
  kind: 'verbatim';
  text: string;
  place: Place;
}

export interface Gsub {
  pattern: string;
  patternPlace: Place;
  replacement: string;
  replacementPlace: Place;
  /** `Infinity` for `g`. */
  count: number;
}

export function hasMark({ marks }: Assignment, name: MarkName): boolean {
  return marks.some((mark) => mark.name === name);
}

export function isRemembered({ marks }: Assignment): boolean {
  return marks.some(({ name }) => wordOf(name)?.remembers);
}

/** Whether the program may set it. */
export function isGiven({ marks }: Assignment): boolean {
  return marks.some(({ name }) => wordOf(name)?.remembers === 'given');
}

/** An option's text, if it uses nothing. */
export function literalOf({ parts }: Option): string | undefined {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (part.kind === 'verbatim' && !hasBrackets(part)) text += part.text;
    else return undefined;
  }
  return text;
}

export function hasBrackets({ text }: Verbatim): boolean {
  return /^[\w.]+\[/.test(text);
}

/** Calls `visit` on a production and on each inline rule within it. */
export function eachProduction(
  production: Production | undefined,
  visit: (production: Production) => void,
): void {
  if (!production) return;
  visit(production);
  for (const { parts } of production.options) {
    for (const part of parts)
      if (typeof part !== 'string' && part.kind === 'production') eachProduction(part, visit);
  }
}
