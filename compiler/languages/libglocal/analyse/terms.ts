// A message's text once it is checked: every name is resolved, and every attribute understood.

import { figure } from '../../../limits.js';
import type { MathRule } from '../ast.js';
import type { Message, Parameter, Type, Wording } from './catalog.js';

export type Term =
  /** A short message is written where it is used, and `from` tells which. */
  | { kind: 'text'; text: string; from?: Wording | undefined }
  | { kind: 'span'; name: string; terms: Term[] }
  | { kind: 'string'; value: Operand; mode: Operand | undefined }
  | { kind: 'bool'; value: Operand; yes: Term[]; no: Term[] }
  | NumberTerm
  | ListTerm
  | { kind: 'call'; target: Message; passed: Passed }
  | { kind: 'dynamic'; id: Operand; passed: Passed };

/** A number's text is the first of these that applies. */
export interface NumberTerm {
  kind: 'number';
  value: Operand;
  /** The texts that its attributes give to what is not finite. */
  notFinite: [key: NotFinite, text: Term[]][];
  forms: { rules: RuleSet; texts: Map<string, Term[]> } | undefined;
  rest: Term[] | undefined;
  /** Where there is no `rest`, and so digits are shown: stdlib's texts for what is not finite. */
  standard: [key: NotFinite, text: Term[]][];
  /** Whether it stands inside another choice. */
  isNested: boolean;
}

export type NotFinite = 'pinf' | 'ninf' | 'nan';

export interface RuleSet {
  owner: string;
  /** Empty for CLDR's plural rules. */
  rules: readonly MathRule[];
  names: ReadonlySet<string>;
  /** An argument's own rules test its exact value, and a language's the number as it is shown. */
  isOwn: boolean;
}

export interface ListTerm {
  kind: 'list';
  value: Operand;
  /** Tells its `item` and `index` from those of the lists around it. */
  depth: number;
  item: Term[];
  joiner: Term[] | string;
  /** Only an attribute's text can show a list again, and so multiply the work. */
  isCounted: boolean;
}

export type Operand = {
  type: Type;
  /** For a number that is being shown, or `${1}` in a math rule's text: `precision`, `sig`, `lpad` and `rpad`. */
  format?: ReadonlyMap<string, Operand>;
  isLocalised?: boolean;
} & (
  | { kind: 'constant'; value: string | number | boolean }
  | { kind: 'argument'; name: string }
  | { kind: 'item' | 'index'; depth: number }
  /** The field of an object, or one flat list of that field of each object in that many `lists`. */
  | { kind: 'field'; of: Operand; name: string; lists: number }
  | { kind: 'object'; fields: Passed }
  | { kind: 'text'; terms: Term[] }
  /** An argument that says how many digits to show. */
  | { kind: 'digit-count'; of: Operand; path: string; least: number }
);

export type Passed = [name: string, value: Operand][];

/** Arguments with their defaults, each after those that its default uses. */
export type Reading = { parameter: Parameter; fallback: Operand | undefined; fields: Reading | undefined }[];

/** More than any number has, on either side of its point. */
export const MOST_DIGITS = 1000;

export function describeDigitCount(least: number): string {
  return `an integer from ${least < 0 ? `-${figure(-least)}` : least} to ${figure(MOST_DIGITS)}`;
}
