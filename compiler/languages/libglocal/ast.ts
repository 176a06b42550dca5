// What syntax.peggy makes of each line.
import type { Place } from '../../source/source-file.js';

/** `messages NAME` starts indented messages written `id text`; `module NAME`, unindented ones written `id= text`. */
export type Spelling = 'messages' | 'module';

export type Line = { indent: string; place: Place; children: Line[] } & (
  | { kind: 'lang'; isBase: boolean; id: string; name: string }
  | { kind: 'version'; version: string }
  | { kind: 'author' }
  | { kind: 'require'; module: string }
  | { kind: 'use'; target: string; namePlace: Place; alias: string | null }
  | { kind: 'module'; name: string; spelling: Spelling }
  | ({ kind: 'rule' } & MathRule)
  | { kind: 'restriction'; predicates: Predicate[] }
  | {
      kind: 'argument';
      name: string;
      namePlace: Place;
      type: { text: string; place: Place } | null;
      fallback: Value | null;
    }
  | { kind: 'doc'; text: string }
  | { kind: 'since'; version: string }
  /** A message, a group or a constraint, depending on where it stands. It has no `text` after a syntax error. */
  | { kind: 'entry'; flags: string[]; name: string; namePlace: Place; hasEquals: boolean; text?: Part[] }
  | { kind: 'broken' }
);

export type LineOf<Kind extends Line['kind']> = Extract<Line, { kind: Kind }>;

export interface MathRule {
  /** Empty for the fallback rule. */
  name: string;
  predicates: Predicate[];
  /** English "one" as CLDR has it: 1 or -1, with no decimal places shown. */
  isBuiltIn?: boolean;
}

export interface Predicate {
  /** Always positive. */
  modulus: number | null;
  comparator: '=' | '<>' | '<' | '<=' | '>' | '>=';
  operand: number;
}

export type Part = { kind: 'text'; text: string; place?: Place } | Span | ArgumentUse | Reference;

export interface Span {
  kind: 'span';
  name: string;
  parts: Part[];
  place: Place;
}

/** `${path attributes}` */
export interface ArgumentUse {
  kind: 'argument';
  path: string;
  namePlace: Place;
  attributes: Attribute[];
  place: Place;
}

/** `#{name attributes}`, or `#{$name attributes}` when it is dynamic. */
export interface Reference {
  kind: 'reference';
  name: string;
  namePlace: Place;
  isDynamic: boolean;
  attributes: Attribute[];
  place: Place;
}

export interface Attribute {
  /** With its `@`, for a math rule. */
  key: string;
  value: Value;
  place: Place;
}

/** `#message` is read as the literal `{#{message}}`. The path `.` stands for all the arguments. */
export type Value = { place: Place } & (
  | { kind: 'literal'; parts: Part[]; isPadded: boolean }
  | { kind: 'number'; number: number }
  | { kind: 'path'; path: string }
);

/** The text of a literal that holds nothing else. */
export function plainText(parts: readonly Part[]): string | undefined {
  return parts.every((part) => part.kind === 'text') ? parts.map(({ text }) => text).join('') : undefined;
}

/** The word of `join=and` or `join={and}`. */
export function wordOf(value: Value): string | undefined {
  return value.kind === 'path' ? value.path : value.kind === 'literal' ? plainText(value.parts) : undefined;
}
