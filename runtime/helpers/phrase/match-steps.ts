/** One part of a Lua pattern. The expressions are sticky; capture `n` lies between the marks `2n` and `2n + 1`. */
export interface PatternStep {
  fixed?: RegExp;
  greedy?: RegExp;
  lazy?: RegExp;
  open?: string;
  close?: string;
  mark?: number;
  same?: number;
}

/** Makes a function that gives the end of the match at an offset of `text`, or -1, and fills `marks`. */
export function stepMatcher(
  text: string,
  steps: readonly PatternStep[],
  marks: number[],
): (at: number) => number {
  const balancedEnds: Map<number, number>[] = [];

  function skip(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : -1;
  }

  function match(index: number, at: number): number {
    const step = steps[index];
    if (!step || at < 0) return at;
    const next = index + 1;
    if (step.fixed) return match(next, skip(step.fixed, at));
    if (step.open && step.close) {
      balancedEnds[index] ??= findBalanced(text, step.open, step.close);
      return match(next, balancedEnds[index].get(at) ?? -1);
    }
    if (step.same) {
      const captured = text.slice(marks[step.same * 2], marks[step.same * 2 + 1]);
      return text.startsWith(captured, at) ? match(next, at + captured.length) : -1;
    }
    if (step.mark) {
      marks[step.mark] = at;
      return match(next, at);
    }
    let end = -1;
    if (step.lazy) for (let i = at; i >= 0 && end < 0; i = skip(step.lazy, i)) end = match(next, i);
    if (step.greedy) {
      for (
        let i = skip(step.greedy, at);
        i >= at && end < 0;
        i -= (text.codePointAt(i - 2) ?? 0) > 0xffff ? 2 : 1
      ) {
        end = match(next, i);
      }
    }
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
