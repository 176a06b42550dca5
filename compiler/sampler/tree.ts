// The form that every grammar of weighted choices is lowered to.
import type { Code, Local } from '../emit/code.js';
import type { Place } from '../source/source-file.js';

export type Node = Text | Sequence | Echo | Choice | Call | Slot | Custom;

export interface Text {
  kind: 'text';
  text: string;
}

export interface Sequence {
  kind: 'sequence';
  parts: Node[];
}

/** Directly inside a sequence: the text that an earlier part of it gave. */
export interface Echo {
  kind: 'echo';
  part: number;
}

/** Draws one number and takes the first option whose running weight exceeds it; the last, if all weigh 0. */
export interface Choice {
  kind: 'choice';
  options: Option[];
  place: Place;
}

export interface Option {
  weight: number;
  node: Node;
}

export interface Call {
  kind: 'call';
  rule: Rule;
  place: Place;
}

/** The context's value for `name`, or else the name itself. */
export interface Slot {
  kind: 'slot';
  name: string;
}

/** A construct of one language. Unless it says otherwise, it is measured and described as the sequence of its children. */
export interface Custom {
  kind: 'custom';
  children: Node[];
  place: Place;
  emit(scope: Scope): Fragment;
  /** How `inspect` shows it and counts its combinations, given those of its children. */
  label?(labels: string[]): string;
  combinations?(counts: bigint[]): bigint;
}

export interface Rule {
  name: string;
  /** What `inspect` calls it, where the grammar gives it no name. */
  label?: string | undefined;
  place: Place;
  body: Node;
  /** A text that the rule takes before its parameters. Only `Scope.call` can pass it. */
  argument?: Local;
}

/**
 * Code that gives a string. Its form says where it may stand: a `primary` anywhere, a `sum` beside a `+`, a `loose`
 * one only as a whole argument, and a `block` of statements that returns only as the body of a function.
 */
export interface Fragment {
  code: Code;
  form: 'primary' | 'sum' | 'loose' | 'block';
}

/** What a custom node may ask of the emitter. */
export interface Scope {
  /** The rule being emitted, to name declarations after. */
  ruleName: string;
  fragment(node: Node): Fragment;
  /** Code that may stand as an argument. */
  expression(node: Node): Code;
  /** Code that may stand before a `.`. */
  primary(node: Node): Code;
  /** A call of a rule that has an `argument`. */
  call(rule: Rule, argument: Code): Code;
  /** Whether `code` needs a parameter, directly or through the functions that it calls. */
  uses(code: Code, parameter: Local): boolean;
}

/** A value that an export hands down to just the sampler functions whose code mentions it. */
export interface Parameter {
  local: Local;
  type: Code;
  /** Its value, from the export's `context` and `options`. */
  initial: Code;
}

export function text(value: string): Text {
  return { kind: 'text', text: value };
}

/** A sequence in its simplest form. Echoes count parts, so a sequence that has them is left as it is. */
export function sequence(parts: Node[]): Node {
  if (parts.some(({ kind }) => kind === 'echo')) return { kind: 'sequence', parts };
  const merged: Node[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (part.kind !== 'text') merged.push(part);
    else if (last?.kind === 'text') merged[merged.length - 1] = text(last.text + part.text);
    else if (part.text !== '') merged.push(part);
  }
  return merged.length > 1 ? { kind: 'sequence', parts: merged } : (merged[0] ?? text(''));
}

/** A choice of one draws nothing. */
export function choice(options: Option[], place: Place): Node {
  return options.length > 1 ? { kind: 'choice', options, place } : (options[0]?.node ?? text(''));
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'sequence') return node.parts;
  if (node.kind === 'choice') return node.options.map((option) => option.node);
  return node.kind === 'custom' ? node.children : [];
}
