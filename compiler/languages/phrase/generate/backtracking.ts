// How far a pattern can backtrack, which decides whether a `RegExp` may stand for it.
import type { CharacterSet, Item, Pattern, Single } from '../parse/pattern.js';
import { isOptional, isRun, literalOf, withoutCaptures } from '../parse/pattern.js';
import { setSource } from './character-sets.js';
import { closerOf, runGuard } from './long-texts.js';

/** An engine gets through this many tries in a fraction of a second. */
const MOST_TRIES = 3e7;
const MOST_FREE_OPTIONALS = 6;
/** ASCII, and an old character of each other kind. No version of Unicode moves these between classes. */
const PROBES = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'éÉ中٣½Ａ\u00a0—\u0301\u0345\u200d©',
];

/** The length of text up to which a `RegExp` is sure to be quick, if it has no guard. */
export function safeLength({ anchoredAtStart, items }: Pattern): number {
  const degree =
    Number(!anchoredAtStart) + items.filter((item) => isRun(item) || item.kind === 'back-reference').length;
  const tries = MOST_TRIES / 2 ** countOptionals(items);
  // Counted, since a root may round differently between engines.
  let length = 0;
  for (let step = 2 ** 24; step >= 1; step /= 2) if ((length + step) ** degree <= tries) length += step;
  return length;
}

/** Whether the time of a `RegExp`, with the guards of long-texts.ts, grows only as the text does. */
export function isLinear(pattern: Pattern, repeats: boolean, ascii: boolean): boolean {
  const items = withoutCaptures(pattern.items);
  if (countOptionals(items) > MOST_FREE_OPTIONALS) return false;
  if (items.some(({ kind }) => kind === 'back-reference')) return !items.some(isRun);
  const hasFixedStart = pattern.anchoredAtStart || runGuard(pattern, repeats, ascii) !== '';
  const closer = closerOf(pattern);

  /** What follows always matches, so nothing that the run scans is scanned again. */
  function cannotFail({ set }: Single, rest: Item[]): boolean {
    if (rest.every(isOptional)) return true;
    const spared = set.members.every(
      (member) => member.kind === 'range' && member.from === closer && member.to === closer,
    );
    const [last] = rest as [Item];
    if (rest.length > 1 || !set.negated) return false;
    return last.kind === 'end'
      ? set.members.length === 0
      : spared && closer !== undefined && literalOf(last) === closer;
  }

  /** Each stretch of the run's characters is entered at only a few places. */
  function isEnteredOnce({ set }: Single, before: Item[]): boolean {
    for (const item of before.toReversed()) {
      if (item.kind === 'frontier' && setSource(item.set, ascii) === setSource(set, ascii)) return true;
      if (item.kind !== 'single') continue;
      const isApart = !overlap(item.set, set, ascii);
      if (isApart && !isOptional(item)) return true;
      if (!isApart && isRun(item)) return false;
    }
    return pattern.anchoredAtStart || (hasFixedStart && before.length === 0);
  }

  return items.every(
    (item, i) =>
      !isRun(item) ||
      cannotFail(item as Single, items.slice(i + 1)) ||
      isEnteredOnce(item as Single, items.slice(0, i)),
  );
}

function countOptionals(items: Item[]): number {
  return items.filter((item) => item.kind === 'single' && item.quantifier === '?').length;
}

/** Whether two sets may share a character. Two stretches that overlap do so at an end of one, or just beside it. */
function overlap(a: CharacterSet, b: CharacterSet, ascii: boolean): boolean {
  const members = [...a.members, ...b.members];
  const ends = members.flatMap((member) => (member.kind === 'range' ? [member.from, member.to] : []));
  if (members.some(({ kind }) => kind === 'class') && ends.some((end) => end > '\u024f')) return true;
  const near = ends.flatMap((end) =>
    [-1, 0, 1].map((by) =>
      String.fromCodePoint(Math.min(Math.max((end.codePointAt(0) as number) + by, 0), 0x10ffff)),
    ),
  );
  const both = new RegExp(`^(?=${setSource(a, ascii)})${setSource(b, ascii)}`, 'u');
  return [...PROBES, ...near].some((probe) => both.test(probe));
}
