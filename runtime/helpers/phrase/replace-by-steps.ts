import type { Meter } from '../meter.js';
import { type PatternStep, stepMatcher } from './match-steps.js';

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
