// What a pick can come to, and what can be asked of it. A pick is one use of a rule: the option that it took, and its text.

import { pluralFormOf } from '../model/plural-rules.js';
import type { Place } from '../source/source-file.js';

export interface Outcome {
  /** What it prints, where that is always the same. */
  text?: string | undefined;
  /** What tests and the program call it: its text, or the source's where that is translated. Without one, any text. */
  word?: string | undefined;
  /** For a rule of numbers: any integer of these, or with `isOpen`, any finite number. */
  numbers?: { least: number; most: number; isOpen: boolean } | undefined;
  fields: ReadonlyMap<string, string>;
  /** That of the innermost option. */
  place: Place;
}

/** `subject` counts among those of the choice. A field that is missing passes no test. */
export type Test = { subject: number } & (
  | { kind: 'is'; words: string[] }
  | { kind: 'compare'; operator: '<' | '<=' | '>' | '>=' | '==='; value: number }
  | { kind: 'form'; form: string; locale: string }
);

/** `Each` is the sampler's test, or a language's as it is written. */
export type Condition<Each = Test> =
  Each | { kind: 'not'; of: Condition<Each> } | { kind: 'and' | 'or'; parts: Condition<Each>[] };

/** In written order. */
export function testsIn<Each extends { subject: unknown }>(
  condition: Condition<Each> | 'else' | undefined,
): Each[] {
  if (typeof condition !== 'object') return [];
  if ('subject' in condition) return [condition];
  return condition.kind === 'not' ? testsIn(condition.of) : condition.parts.flatMap(testsIn);
}

/** What a test sees of a pick: one of its fields, or else its word. */
export function testedValue(outcome: Outcome | undefined, field: string | undefined): string | undefined {
  return field === undefined ? outcome?.word : outcome?.fields.get(field);
}

export function passes(test: Test, value: string | number | undefined): boolean {
  if (value === undefined) return false;
  if (test.kind === 'is') return test.words.includes(String(value));
  const number = Number(value);
  if (test.kind === 'form') return pluralFormOf(test.locale, number) === test.form;
  const side = number < test.value ? '<' : number > test.value ? '>' : '=';
  return test.operator.includes(side);
}
