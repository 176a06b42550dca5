// A template as it is written. syntax.peggy makes these shapes.
import type { Place } from '../../source/source-file.js';

export interface Option {
  parts: Part[];
  /** `null` where none is written. */
  weight: number | null;
  place: Place;
}

export type Part = string | { kind: 'escaped'; text: string } | { kind: 'caret'; place: Place } | Construct;

export type Construct = { place: Place } & (
  | { kind: 'keys'; options: { name: string; weight: number; place: Place }[] }
  /** It has a `namePlace` where its first option is plain text, which may name a key. */
  | { kind: 'set'; options: Option[]; namePlace?: Place }
  /** `@name` alone, which is text unless there is such a key. Its stem is what stands before a `-`. */
  | { kind: 'bare'; name: string; stemPlace: Place }
  | { kind: 'assign'; name: string; namePlace: Place; body: Construct }
  | { kind: 'chance'; percent: number; body: Construct }
  | ({ kind: 'condition'; name: string; namePlace: Place; body: Construct } & Test)
  | { kind: 'compose'; parts: Part[]; namePlace?: Place }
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
