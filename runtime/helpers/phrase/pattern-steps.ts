import type { Meter } from '../meter.js';
import { spend } from '../meter.js';

/** One part of a Lua pattern. The expressions are sticky; capture `n` lies between the marks `2n` and `2n + 1`. */
export interface PatternStep {
  fixed?: RegExp;
  /** Each of these three matches one character. */
  optional?: RegExp;
  greedy?: RegExp;
  lazy?: RegExp;
  open?: string;
  close?: string;
  mark?: number;
  same?: number;
}

/**
 * Makes a function that gives the end of the match at an offset of `text`, or -1, and fills `marks`. A repeat that
 * has failed at a place is not tried there again, which keeps the time linear. A back-reference spoils that.
 */
export function stepMatcher(
  text: string,
  steps: readonly PatternStep[],
  marks: number[],
  meter: Meter,
  place: string,
): (at: number) => number {
  const balancedEnds: Map<number, number>[] = [];
  const failures: Uint8Array[] = [];
  const remembersFrom = steps.reduce((from, { same }, index) => (same ? index : from), 0);

  function skip(pattern: RegExp, at: number): number {
    spend(meter, place, 1 / 8);
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  function match(index: number, at: number): number {
    const step = steps[index];
    if (!step || at < 0) return at;
    const next = index + 1;
    if (step.fixed) return match(next, skip(step.fixed, at));
    if (step.open && step.close) {
      if (!balancedEnds[index]) balancedEnds[index] = findBalanced(text, step.open, step.close);
      return match(next, balancedEnds[index].get(at) ?? -1);
    }
    if (step.same) {
      const captured = text.slice(marks[step.same * 2], marks[step.same * 2 + 1]);
      spend(meter, place, 1 / 8 + captured.length / 512);
      return text.startsWith(captured, at) ? match(next, at + captured.length) : -1;
    }
    if (step.mark) {
      marks[step.mark] = at;
      return match(next, at);
    }
    if (index >= remembersFrom && !failures[index]) {
      spend(meter, place, text.length / 32);
      failures[index] = new Uint8Array(text.length + 1);
    }
    return failures[index]?.[at] ? -1 : repeat(step, next, at, failures[index]);
  }

  function repeat(
    { optional, greedy, lazy }: PatternStep,
    next: number,
    at: number,
    failed?: Uint8Array,
  ): number {
    let end = optional ? match(next, skip(optional, at)) : -1;
    let last = at;
    for (let i = at; !optional && i >= 0 && !failed?.[i]; i = skip((lazy ?? greedy) as RegExp, i)) {
      last = i;
      if (lazy) end = match(next, i);
      if (end >= 0) return end;
    }
    for (let i = last; !lazy && i >= at && end < 0; i -= (text.codePointAt(i - 2) ?? 0) > 0xffff ? 2 : 1) {
      end = match(next, i);
    }
    if (end < 0) failed?.fill(1, at, last + 1);
    return end;
  }

  return (at) => match(0, at);
}

/** Where each `open` is closed. One pass finds them all, so a text of unclosed ones stays quick. */
function findBalanced(text: string, open: string, close: string): Map<number, number> {
  const ends = new Map<number, number>();
  const unclosed: number[] = [];
  let at = 0;
  for (const character of text) {
    const start = character === close ? unclosed.pop() : undefined;
    if (character === open) unclosed.push(at);
    at += character.length;
    if (start !== undefined) ends.set(start, at);
  }
  return ends;
}

/**
 * Lua's gsub, for patterns with `%b` or position captures, or that could backtrack far. A number in `replacement` stands for that capture's
 * text, or, if negative, for its position in code points.
 */
export function replaceBySteps(
  text: string,
  steps: readonly PatternStep[],
  replacement: readonly (string | number)[],
  count: number,
  meter: Meter,
  place: string,
): string {
  const marks: number[] = [];
  const matchAt = stepMatcher(text, steps, marks, meter, place);
  const codePointsIn = (from: number, to?: number): number => [...text.slice(from, to)].length;
  let result = '';
  let copied = 0;

  for (let at = 0, position = 1, left = count; at <= text.length && left > 0; ) {
    const end = matchAt(at);
    if (end >= 0) {
      marks[0] = at;
      marks[1] = end;
      result += text.slice(copied, at);
      for (const piece of replacement) {
        if (typeof piece === 'string') result += piece;
        else if (piece < 0) result += position + codePointsIn(at, marks[-piece * 2]);
        else result += text.slice(marks[piece * 2], marks[piece * 2 + 1]);
      }
      copied = end;
      left--;
    }
    position += end > at ? codePointsIn(at, end) : 1;
    at = end > at ? end : at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  }
  return result + text.slice(copied);
}
