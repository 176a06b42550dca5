// What keeps the search for an ordinary pattern linear in a long text.
import type { Item, Pattern, Single } from '../parse/pattern.js';
import { isOptional, isRun, literalOf, withoutCaptures } from '../parse/pattern.js';
import { setSource } from './character-sets.js';

/**
 * A look-behind for a pattern that starts with a run, or nothing.
 *
 * Where `%a+ing` fails at the start of a run of letters, it fails all through that run, yet an engine would try
 * each place. So a match may start only where a run does, or where an earlier match may have ended: `(?<!%a(?<!ing))`.
 */
export function runGuard({ anchoredAtStart, items }: Pattern, repeats: boolean, ascii: boolean): string {
  const [first, ...rest] = withoutCaptures(items);
  if (anchoredAtStart || first?.kind !== 'single' || !isRun(first)) return '';
  if (rest.some(({ kind }) => kind === 'back-reference') || rest.every(isOptional)) return '';
  const run = setSource(first.set, ascii);
  if (!repeats) return `(?<!${run})`;
  const ending = endingSource(rest, ascii);
  return ending === undefined ? '' : `(?<!${run}(?<!${ending}))`;
}

/** The `>` of `<(.-)>`: the character that ends every match, where a run in the middle looks for it. */
export function closerOf({ anchoredAtStart, items }: Pattern): string | undefined {
  const [, ...rest] = withoutCaptures(items);
  const last = rest.at(-1);
  const closer = !anchoredAtStart && last && rest.some(isRun) ? literalOf(last) : undefined;
  // Cutting the text after half a surrogate pair could make a match.
  return closer && !/\p{Cs}/u.test(closer) ? closer : undefined;
}

/** What holds just before the end of any match that ends in `items`. */
function endingSource(items: Item[], ascii: boolean): string | undefined {
  if (items.at(-1)?.kind === 'end') return '$';
  const literalTail = items.slice(
    items.findLastIndex((item) => literalOf(item) === undefined) + 1,
  ) as Single[];
  if (literalTail.length > 0) return literalTail.map(({ set }) => setSource(set, ascii)).join('');

  const endings: string[] = [];
  for (const item of items.toReversed()) {
    if (item.kind === 'balanced')
      return [...endings, `\\u{${item.close.codePointAt(0)?.toString(16)}}`].join('|');
    if (item.kind !== 'single') continue;
    const set = setSource(item.set, ascii);
    // A greedy item at the very end stops only where its own run does.
    endings.push(item === items.at(-1) && ['*', '+'].includes(item.quantifier) ? `${set}(?!${set})` : set);
    if (!isOptional(item)) return endings.join('|');
  }
  return undefined;
}
