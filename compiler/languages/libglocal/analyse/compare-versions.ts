/** A word ranks by the first of these that it starts with, and any other word ranks below them all. */
const RANKS = Object.entries({ dev: 0, a: 1, b: 2, RC: 3, rc: 3, p: 5 });
const NUMBER_RANK = 4;

const isNumber = (part: string): boolean => /^\d/.test(part);

function rankOf(part: string): number {
  return isNumber(part) ? NUMBER_RANK : (RANKS.find(([start]) => part.startsWith(start))?.[1] ?? -1);
}

/** As PHP's `version_compare`: 1.9 < 1.10, and 1.0-dev < 1.0-alpha < 1.0-beta < 1.0-rc1 < 1.0 < 1.0.0 < 1.0-pl1. */
export function compareVersions(left: string, right: string): number {
  const partsOf = (version: string): string[] => version.match(/\d+|[A-Za-z]+/g) ?? [];
  const [lefts, rights] = [partsOf(left), partsOf(right)];
  for (let i = 0; i < Math.max(lefts.length, rights.length); i++) {
    const [a, b] = [lefts[i], rights[i]];
    if (a === undefined) return rankOf(b as string) >= NUMBER_RANK ? -1 : 1;
    if (b === undefined) return rankOf(a) >= NUMBER_RANK ? 1 : -1;
    const difference = isNumber(a) && isNumber(b) ? Number(a) - Number(b) : rankOf(a) - rankOf(b);
    if (difference) return Math.sign(difference);
  }
  return 0;
}
