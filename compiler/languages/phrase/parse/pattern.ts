// What pattern.peggy makes: a Lua pattern is a flat list, in which even parentheses are items.

export interface Pattern {
  anchoredAtStart: boolean;
  items: Item[];
}

export type Item = Single | Open | Close | Position | BackReference | Balanced | Frontier | End;

export interface Single {
  kind: 'single';
  set: CharacterSet;
  quantifier: '' | '*' | '+' | '-' | '?';
}

/** Captures are numbered from 1, in the order in which they open. */
interface Open {
  kind: 'open';
  capture: number;
}

interface Close {
  kind: 'close';
  capture: number;
}

/** `()`, which captures its place in the text. */
interface Position {
  kind: 'position';
  capture: number;
}

interface BackReference {
  kind: 'back-reference';
  capture: number;
}

interface Balanced {
  kind: 'balanced';
  open: string;
  close: string;
}

interface Frontier {
  kind: 'frontier';
  set: CharacterSet;
}

interface End {
  kind: 'end';
}

/** `.` is the negated set of nothing. */
export interface CharacterSet {
  negated: boolean;
  members: Member[];
}

/** A class is named by its letter, which is upper-case for the complement. */
export type Member = { kind: 'range'; from: string; to: string } | { kind: 'class'; letter: string };

/** The character, if `set` is just one. */
export function soleCharacter({ negated, members: [member, ...others] }: CharacterSet): string | undefined {
  return !negated && others.length === 0 && member?.kind === 'range' && member.from === member.to
    ? member.from
    : undefined;
}

/** The character, if `item` matches just that one, once. */
export function literalOf(item: Item): string | undefined {
  return item.kind === 'single' && item.quantifier === '' ? soleCharacter(item.set) : undefined;
}

/** A position is a number, which no text matches. */
export function isPosition(capture: number, { items }: Pattern): boolean {
  return items.some((item) => item.kind === 'position' && item.capture === capture);
}

export function withoutCaptures(items: Item[]): Item[] {
  return items.filter(({ kind }) => kind !== 'open' && kind !== 'close' && kind !== 'position');
}

export function isRun(item: Item): boolean {
  return item.kind === 'single' && item.quantifier !== '' && item.quantifier !== '?';
}

export function isOptional(item: Item): boolean {
  return item.kind === 'single' && item.quantifier !== '' && item.quantifier !== '+';
}
