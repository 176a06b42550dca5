import type { Fix } from './fixes.js';

const SHORTEST = 4;
/** Where a word can be nothing but one of the names, a guess at a short one is safe too. */
export const SHORTEST_IN_CLOSED_SET = 3;
const LONGEST = 64;

/**
 * Makes a finder of the known name that a word is likely a misspelling of: one that differs in letter case, or by
 * one letter added, dropped, changed or swapped. It uses an index, so many look-ups among many names stay quick.
 */
export function nearMissFinder(
  names: Iterable<string>,
  shortest = SHORTEST,
): (word: string) => string | undefined {
  let index: Map<string, string> | undefined;
  return (word) => {
    index ??= indexNames(names, shortest);
    for (const key of keysOf(word, shortest)) {
      const name = index.get(key);
      if (name !== undefined && isNearMiss(word, name)) return name;
    }
    return undefined;
  };
}

/** " Did you mean x?", or nothing. */
export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean ${name}?`;
}

/** For a diagnostic: it asks whether `meant` was meant, and offers that as its fix. */
export function suggestion(wrote: string, meant: string | undefined): Fix | undefined {
  return meant === undefined ? undefined : { wrote, text: meant, isGuess: true };
}

function indexNames(names: Iterable<string>, shortest: number): Map<string, string> {
  const index = new Map<string, string>();
  for (const name of names) {
    for (const key of keysOf(name, shortest))
      if (!index.has(key) || key.length === name.length) index.set(key, name);
  }
  return index;
}

/** Two words one edit apart are equal once at most one letter is dropped from each. */
function keysOf(word: string, shortest: number): string[] {
  const lower = word.toLowerCase();
  if (lower.length < shortest || lower.length > LONGEST) return [lower];
  return [lower, ...Array.from(lower, (_, i) => lower.slice(0, i) + lower.slice(i + 1))];
}

function isNearMiss(word: string, name: string): boolean {
  let [a, b] = [word.toLowerCase(), name.toLowerCase()];
  if (a === b) return word !== name;
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  // Numbered names, such as ITEM1 and ITEM2, differ on purpose.
  if (/^\d+$/.test(a + b)) return false;
  return (a.length <= 1 && b.length <= 1) || (a.length === 2 && b === a.charAt(1) + a.charAt(0));
}
