// What syntax.peggy makes.
import type { Place } from '../../source/source-file.js';

/** `name = pattern`, or `% pattern`, whose name serves only in messages and emitted code. */
export interface Statement {
  kind: 'definition' | 'main';
  name: string;
  /** Missing where it has a syntax error. */
  pattern?: Compound;
  place: Place;
}

/** The whole of a statement, or of a pair of parentheses. */
export type Compound = Choice | Exclusion;

export type Pattern = Text | Variable | BackReference | Boundary | Compound;

export interface Choice {
  kind: 'choice';
  options: Option[];
  place: Place;
}

export interface Option {
  parts: Pattern[];
  weight: number;
  place: Place;
}

/** `pattern - excluded`. Its place is that of the `-`. */
export interface Exclusion {
  kind: 'exclusion';
  pattern: Choice;
  excluded: Choice;
  place: Place;
}

export interface Text {
  kind: 'text';
  text: string;
  place: Place;
}

export interface Variable {
  kind: 'variable';
  name: string;
  place: Place;
}

/** `&1` is the first part of its option, even where that is a `^`. */
export interface BackReference {
  kind: 'back-reference';
  position: number;
  place: Place;
}

export interface Boundary {
  kind: 'boundary';
  edge: 'start' | 'end';
}

/** Calls `visit` on each choice within a pattern, without following variables. */
export function eachChoice(pattern: Pattern | undefined, visit: (choice: Choice) => void): void {
  if (pattern?.kind === 'exclusion') {
    eachChoice(pattern.pattern, visit);
    eachChoice(pattern.excluded, visit);
  } else if (pattern?.kind === 'choice') {
    visit(pattern);
    for (const { parts } of pattern.options) for (const part of parts) eachChoice(part, visit);
  }
}

/** The parts of each option that can be drawn or matched, which one of weight 0 cannot. */
export function liveOptions({ options }: Choice): Pattern[][] {
  return options.filter(({ weight }) => weight > 0).map(({ parts }) => parts);
}

/** The part that an option has alone, if it has just one. */
export function onlyPart(parts: Pattern[]): Pattern | undefined {
  return parts.length === 1 ? parts[0] : undefined;
}

/** The variable that is all there is to a pattern, if one is. */
export function onlyVariable(pattern: Compound): Variable | undefined {
  const [option, other] = pattern.kind === 'choice' ? pattern.options : [];
  const part = option && !other ? onlyPart(option.parts) : undefined;
  return part?.kind === 'variable' ? part : undefined;
}

export function hasBackReference(parts: Pattern[]): boolean {
  return parts.some(({ kind }) => kind === 'back-reference');
}
