import { type Meter, spend } from '../meter.js';

/** The search of one attempt's text for an excluded pattern. */
export interface ExclusionSearch {
  meter: Meter;
  place: string;
  /** Of the text, and of each stretch of it that an inner exclusion has looked at. */
  scans: Map<string, ExclusionScan>;
}

export interface ExclusionScan extends ExclusionSearch {
  text: string;
  /** What each matcher has answered at each position. */
  known: Map<ExclusionMatcher, (readonly number[])[]>;
  /** Whether each matcher has matched anywhere. */
  found: Map<ExclusionMatcher, boolean>;
}

/** Lists where the matches that start at `at` end. */
export type ExclusionMatcher = (scan: ExclusionScan, at: number) => readonly number[];

/** Matches a sequence. It carries all its positions along at once, so it never backtracks. */
export function scanParts(
  scan: ExclusionScan,
  at: number,
  parts: readonly (string | ExclusionMatcher)[],
): readonly number[] {
  let starts: readonly number[] = [at];
  for (let i = 0; i < parts.length && starts.length > 0; i++) {
    const part = parts[i] as string | ExclusionMatcher;
    const ends: number[] = [];
    for (let j = 0; j < starts.length; j++) {
      const start = starts[j] as number;
      if (typeof part === 'string') {
        spend(scan.meter, 1 + (part.length >> 6), scan.place);
        if (scan.text.startsWith(part, start)) ends.push(start + part.length);
      } else {
        const known = scanAnswers(scan, part);
        known[start] ??= part(scan, start);
        scanCollect(scan, known[start], ends);
      }
    }
    starts = scanDistinct(ends);
  }
  return starts;
}

function scanAnswers(scan: ExclusionScan, matcher: ExclusionMatcher): (readonly number[])[] {
  let known = scan.known.get(matcher);
  if (!known) {
    known = [];
    scan.known.set(matcher, known);
  }
  return known;
}

function scanCollect(scan: ExclusionScan, found: readonly number[], ends: number[]): void {
  spend(scan.meter, 1 + found.length, scan.place);
  for (const end of found) ends.push(end);
}

function scanDistinct(ends: number[]): number[] {
  if (ends.length < 2) return ends;
  // Making a set costs more than searching a short list.
  return ends.length < 16 ? ends.filter((end, i) => ends.indexOf(end) === i) : [...new Set(ends)];
}
