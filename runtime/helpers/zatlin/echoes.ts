import { spend } from '../meter.js';
import type { ExclusionMatcher, ExclusionScan } from './exclusions.js';
import { scanParts } from './exclusions.js';

/** One way to match a sequence so far, with the texts of the parts that are still to be repeated. */
interface EchoPath {
  at: number;
  held: [position: number, text: string][];
}

/** Matches a sequence in which the number `n` repeats the text of part `n`, counted from 1. */
export function scanEchoes(
  scan: ExclusionScan,
  at: number,
  parts: readonly (string | number | ExclusionMatcher)[],
): number[] {
  const lastEchoes = findLastEchoes(scan, parts);
  let paths: EchoPath[] = [{ at, held: [] }];
  for (let i = 0; i < parts.length && paths.length > 0; i++) {
    const part = parts[i] as string | number | ExclusionMatcher;
    const next = new Map<string, EchoPath>();
    for (let j = 0; j < paths.length; j++) {
      const path = paths[j] as EchoPath;
      const wanted = typeof part === 'number' ? (new Map(path.held).get(part) as string) : part;
      extendEchoPath(scan, path, scanParts(scan, path.at, [wanted]), i + 1, lastEchoes, next);
    }
    paths = [...next.values()];
  }
  return paths.map((path) => path.at);
}

/** For each part that is repeated, the position of the last part that repeats it. */
function findLastEchoes(scan: ExclusionScan, parts: readonly unknown[]): number[] {
  spend(scan.meter, scan.place, parts.length);
  const lastEchoes: number[] = [];
  for (const [i, part] of parts.entries()) if (typeof part === 'number') lastEchoes[part] = i + 1;
  return lastEchoes;
}

/** Paths that agree in all that still matters become one. */
function extendEchoPath(
  scan: ExclusionScan,
  { at, held }: EchoPath,
  ends: readonly number[],
  position: number,
  lastEchoes: readonly number[],
  next: Map<string, EchoPath>,
): void {
  for (const end of ends) {
    const all: EchoPath['held'] = [...held, [position, scan.text.slice(at, end)]];
    const path = { at: end, held: all.filter(([part]) => (lastEchoes[part] ?? 0) > position) };
    const key = JSON.stringify(path);
    spend(scan.meter, scan.place, key.length);
    next.set(key, path);
  }
}
