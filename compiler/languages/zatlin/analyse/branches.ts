// A regular expression in the making, with what it can cost. It has no flags, so it works on UTF-16 code units.
import { escapeInClass, escapeRegExp } from '../../../source/escape-regexp.js';

/** A group is numbered only at the end, since a variable's expression may be written out in several places. */
type Piece = string | { opens: symbol } | { repeats: symbol };

/** One alternative of an expression. */
export interface Branch {
  pieces: Piece[];
  /** About how long its source is. */
  size: number;
  /** At most how many times it can match at one position. What follows it is tried as many times. */
  ways: number;
  /** At most how many steps it takes to try all of those. */
  work: number;
  /** The code unit that it must start with, if that is known. */
  first?: string | undefined;
  /** Whether that code unit is all of it, and may go in a class. */
  isCharacter?: boolean;
}

function atom(piece: Piece, size: number): Branch {
  return { pieces: [piece], size, ways: 1, work: size };
}

export function textBranch(text: string): Branch {
  // Two halves of a surrogate pair that met in a class would read as one character.
  const isCharacter = text.length === 1 && !/\p{Cs}/u.test(text);
  return { ...atom(escapeRegExp(text), Math.max(text.length, 1)), first: text[0], isCharacter };
}

export function boundaryBranch(edge: 'start' | 'end'): Branch {
  return atom(edge === 'start' ? '^' : '$', 1);
}

export function repeatBranch(group: symbol): Branch {
  return atom({ repeats: group }, 2);
}

export function sizeOf(branches: Branch[]): number {
  return branches.reduce((sum, { size }) => sum + size, 0);
}

export function concatenate(parts: Branch[]): Branch {
  let ways = 1;
  let work = 0;
  for (const part of parts) {
    work += ways * part.work;
    ways *= part.ways;
  }
  return {
    pieces: parts.flatMap(({ pieces }) => pieces),
    size: sizeOf(parts),
    ways,
    work,
    first: parts[0]?.first,
  };
}

/** The branches as one that may stand in a sequence. With `group`, it captures its text under that label. */
export function enclose(branches: Branch[], group?: symbol): Branch {
  const merged = withClass(branches);
  if (merged.length === 1 && !group) return merged[0] as Branch;
  const whole = alternate(merged);
  return { ...whole, pieces: [group ? { opens: group } : '(?:', ...whole.pieces, ')'], size: whole.size + 4 };
}

/** The source of a whole expression, and at most how many steps it takes at one position. */
export function finish(branches: Branch[]): { source: string; work: number } {
  const { pieces, work } = alternate(withClass(branches));
  const numbers = new Map<symbol, number>();
  let source = '';
  let groups = 0;
  let endsInNumber = false;
  for (const piece of pieces) {
    if (piece === '') continue;
    if (typeof piece === 'string') {
      source += endsInNumber && /^\d/.test(piece) ? `(?:)${piece}` : piece;
    } else if ('opens' in piece) {
      numbers.set(piece.opens, ++groups);
      source += '(';
    } else {
      source += `\\${numbers.get(piece.repeats)}`;
    }
    endsInNumber = typeof piece !== 'string' && 'repeats' in piece;
  }
  return { source, work };
}

/** Puts the single characters in one class. No branches at all become the empty class, which matches nothing. */
function withClass(branches: Branch[]): Branch[] {
  const others = branches.filter(({ isCharacter }) => !isCharacter);
  if (branches.length > 0 && branches.length - others.length < 2) return branches;
  const characters = new Set(branches.filter(({ isCharacter }) => isCharacter).map(({ first }) => first));
  return [
    { ...atom(`[${escapeInClass([...characters].join(''))}]`, characters.size + 2), work: 1 },
    ...others,
  ];
}

function alternate(branches: Branch[]): Branch {
  // Branches that start with different characters never match at the same position.
  const waysByFirst = new Map<string, number>();
  let anywhere = 0;
  for (const { first, ways } of branches) {
    if (first === undefined) anywhere += ways;
    else waysByFirst.set(first, (waysByFirst.get(first) ?? 0) + ways);
  }
  return {
    pieces: branches.flatMap(({ pieces }, i) => (i > 0 ? ['|', ...pieces] : pieces)),
    size: sizeOf(branches) + branches.length - 1,
    ways: anywhere + [...waysByFirst.values()].reduce((most, ways) => Math.max(most, ways), 0),
    work: branches.reduce((sum, { work }) => sum + work, 0),
  };
}
