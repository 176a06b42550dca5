// A grammar whose names are resolved: what the analyses work on.
import type { Place } from '../../../source/source-file.js';
import type { Test } from '../ast.js';

export interface Key {
  name: string;
  place: Place;
  /** Whether the data names it. Otherwise only templates do, and it is not exported. */
  isDeclared: boolean;
  /** Whether its body is expanded only once a call. */
  isDefinition: boolean;
  /** Whether an inline assignment can set it. */
  isAssigned: boolean;
  /** Absent where only an assignment or the context can give it a text. */
  body?: Expression;
  /** Marks a key that is just the values of its namesake, whatever the context or an assignment says. */
  isPool?: true;
  /** Marks a key that stands for all that a composition can name. Its body is a choice of reads. */
  pattern?: Pattern;
}

/** What is known of a composed name before the call. */
export interface Pattern {
  prefix: string;
  suffix: string;
  /** A character that it must hold, or nothing. */
  mark: string;
  /** Whether a name that is no key is its own text, as in braces. With `@compose` it is missing. */
  isOptional: boolean;
}

export type Expression = Text | Sequence | Choice | Read | Assign | Condition | Compose | Repeat | Capitals;

export interface Text {
  kind: 'text';
  text: string;
}

interface Sequence {
  kind: 'sequence';
  parts: Expression[];
}

export interface Choice {
  kind: 'choice';
  options: { weight: number; body: Expression; place: Place }[];
  place: Place;
}

export interface Read {
  kind: 'read';
  key: Key;
  /** Whether the key's name is the text where it has no other, as in `{name}`. */
  isOptional: boolean;
  place: Place;
}

export interface Assign {
  kind: 'assign';
  key: Key;
  body: Expression;
  place: Place;
}

export interface Condition extends Test {
  kind: 'condition';
  key: Key;
  body: Expression;
  place: Place;
}

/** Reads the key that `body` names. `key` has a pattern. */
export interface Compose {
  kind: 'compose';
  key: Key;
  body: Expression;
  place: Place;
}

export interface Repeat {
  kind: 'repeat';
  count: number;
  body: Expression;
  place: Place;
}

export interface Capitals {
  kind: 'capitals';
  carets: number;
  body: Expression;
  place: Place;
}

export function newKey(name: string, place: Place, details?: Partial<Key>): Key {
  return { name, place, isDeclared: false, isDefinition: false, isAssigned: false, ...details };
}

/** Whether any key of the grammar fits the pattern that `key` stands for. */
export function hasMatches({ body }: Key): boolean {
  return body?.kind === 'choice' && body.options.length > 0;
}

export function plain(text: string): Text {
  return { kind: 'text', text };
}

export function joined(parts: Expression[]): Expression {
  return parts.length > 1 ? { kind: 'sequence', parts } : (parts[0] ?? plain(''));
}

export function partsOf(expression: Expression): Expression[] {
  if (expression.kind === 'sequence') return expression.parts;
  if (expression.kind === 'choice') return expression.options.map(({ body }) => body);
  return 'body' in expression ? [expression.body] : [];
}

export function eachExpression(root: Expression | undefined, visit: (expression: Expression) => void): void {
  if (!root) return;
  visit(root);
  for (const part of partsOf(root)) eachExpression(part, visit);
}

/** The key whose text an expression needs. A test of mere existence needs none. */
export function keyReadBy(expression: Expression): Key | undefined {
  if (expression.kind === 'condition') return expression.value === null ? undefined : expression.key;
  return expression.kind === 'read' || expression.kind === 'compose' ? expression.key : undefined;
}

export function keysReadIn(root: Expression | undefined): Set<Key> {
  const keys = new Set<Key>();
  eachExpression(root, (expression) => {
    const key = keyReadBy(expression);
    if (key) keys.add(key);
  });
  return keys;
}
