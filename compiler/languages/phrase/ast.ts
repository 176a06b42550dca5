// What syntax.peggy makes.
import type { Place } from '../../source/source-file.js';
import type { MarkName } from './marks.js';

export type Statement = Import | MisplacedImport | Note | Modifiers | Translations | StrayMarks | Assignment;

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
  /** Where word lists gave its options: the `@lines` rule itself. */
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
  place: Place;
}

/** A string is plain text, and a production is an inline rule. */
export type Part = string | Reference | Verbatim | Production;

export interface Reference {
  kind: 'reference';
  name: string;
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
