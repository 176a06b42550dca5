// A template as it is written. syntax.peggy makes these shapes.
import type { Place } from '../../source/source-file.js';

export interface Option {
  parts: Part[];
  /** `null` where none is written. */
  weight: number | null;
}

export type Part = string | { kind: 'escaped'; text: string } | { kind: 'caret'; place: Place } | Construct;

export type Construct = { place: Place } & (
  | { kind: 'keys'; options: { name: string; weight: number }[] }
  | { kind: 'set'; options: Option[] }
  /** `@name` alone, which is text unless there is such a key. */
  | { kind: 'bare'; name: string }
  | { kind: 'assign'; name: string; body: Construct }
  | { kind: 'chance'; percent: number; body: Construct }
  | ({ kind: 'condition'; name: string; body: Construct } & Test)
  | { kind: 'compose'; parts: Part[] }
  | { kind: 'repeat'; count: number; parts: Part[] }
);

export interface Test {
  /** What follows the `=`, if there is one. */
  value: string | null;
  /** `@if:!key` */
  differs: boolean;
  /** `@!if:key` */
  negated: boolean;
}
