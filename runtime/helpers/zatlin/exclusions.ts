import { generateError } from '../errors.js';
import type { Meter } from '../meter.js';
import { spend } from '../meter.js';

export function allExcluded(place: string): Error {
  return generateError('all-excluded', `${place}: Zatlin 2000: All 100 attempts were excluded.`);
}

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
        spend(scan.meter, scan.place, 1 + (part.length >> 6));
        if (scan.text.startsWith(part, start)) ends.push(start + part.length);
      } else {
        const known = scanAnswers(scan, part);
        known[start] = known[start] ?? part(scan, start);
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
  spend(scan.meter, scan.place, 1 + found.length);
  for (const end of found) ends.push(end);
}

function scanDistinct(ends: number[]): number[] {
  if (ends.length < 2) return ends;
  // Making a set costs more than searching a short list.
  return ends.length < 16 ? ends.filter((end, i) => ends.indexOf(end) === i) : [...new Set(ends)];
}

export function scanStart(_scan: ExclusionScan, at: number): number[] {
  return at === 0 ? [at] : [];
}

export function scanEnd(scan: ExclusionScan, at: number): number[] {
  return at === scan.text.length ? [at] : [];
}

/** Matches any of `texts`, whose lengths are `lengths`, in rising order. */
export function scanTexts(
  scan: ExclusionScan,
  at: number,
  texts: ReadonlySet<string>,
  lengths: readonly number[],
): number[] {
  const ends: number[] = [];
  for (const length of lengths) {
    if (at + length > scan.text.length) break;
    spend(scan.meter, scan.place, 1 + (length >> 6));
    if (texts.has(scan.text.slice(at, at + length))) ends.push(at + length);
  }
  return ends;
}

/** Whether `matcher` matches anywhere in `text`. */
export function scanFinds(text: string, matcher: ExclusionMatcher, meter: Meter, place: string): boolean {
  return scanExcept({ meter, place, scans: new Map(), text }, 0, [text.length], matcher).length === 0;
}

/** Keeps the ends of the stretches from `at` in which `excluded` matches nowhere. */
export function scanExcept(
  outer: ExclusionSearch & { text: string },
  at: number,
  ends: readonly number[],
  excluded: ExclusionMatcher,
): number[] {
  const kept: number[] = [];
  for (let i = 0; i < ends.length; i++) {
    const scan = scanOfStretch(outer, outer.text.slice(at, ends[i]));
    let found = scan.found.get(excluded);
    if (found === undefined) {
      found = false;
      for (let start = 0; !found && start <= scan.text.length; start++)
        found = excluded(scan, start).length > 0;
      scan.found.set(excluded, found);
    }
    if (!found) kept.push(at + scan.text.length);
  }
  return kept;
}

/** Equal stretches share a scan, or each level of exclusion would multiply the work. */
function scanOfStretch({ meter, place, scans }: ExclusionSearch, text: string): ExclusionScan {
  spend(meter, place, 1 + text.length);
  const scan = scans.get(text) ?? { meter, place, scans, text, known: new Map(), found: new Map() };
  scans.set(text, scan);
  return scan;
}
