import { setSource } from './character-sets.js';
import { type Item, literalOf, type Pattern, type Single } from './pattern.js';

const QUANTIFIERS = { '': '', '*': '*', '+': '+', '-': '*?', '?': '?' };

/** Lua and `RegExp` backtrack in the same order, so every item but `%b` has an exact counterpart. */
export function itemSource(
  item: Exclude<Item, { kind: 'balanced' }>,
  pattern: Pattern,
  ascii: boolean,
): string {
  switch (item.kind) {
    case 'single':
      return setSource(item.set, ascii) + QUANTIFIERS[item.quantifier];
    case 'open':
      return '(';
    case 'close':
      return ')';
    case 'position':
      return '()';
    case 'end':
      return '$';
    case 'back-reference':
      return isPosition(item.capture, pattern) ? '[]' : `(?:\\${item.capture})`;
    case 'frontier': {
      // To Lua, a NUL stands before the text and after it.
      const set = setSource(item.set, ascii);
      return new RegExp(set, 'u').test('\0') ? `(?<=(?!${set})[^])(?=${set}|$)` : `(?<!${set})(?=${set})`;
    }
  }
}

/** A position is a number, which no text matches. */
export function isPosition(capture: number, { items }: Pattern): boolean {
  return items.some((item) => item.kind === 'position' && item.capture === capture);
}

/**
 * A look-behind that keeps a search linear in long texts, or nothing.
 *
 * Where `%a+ing` fails at the start of a run of letters, it fails all through that run, yet an engine would try
 * each place. So a match may start only where a run does, or where an earlier match may have ended: `(?<!%a(?<!ing))`.
 */
export function runGuard({ anchoredAtStart, items }: Pattern, repeats: boolean, ascii: boolean): string {
  const [first, ...rest] = items.filter(
    ({ kind }) => kind !== 'open' && kind !== 'close' && kind !== 'position',
  );
  if (anchoredAtStart || first?.kind !== 'single' || !['*', '+', '-'].includes(first.quantifier)) return '';
  if (rest.some(({ kind }) => kind === 'back-reference') || rest.every(isOptional)) return '';
  const run = setSource(first.set, ascii);
  if (!repeats) return `(?<!${run})`;
  const ending = endingSource(rest, ascii);
  return ending === undefined ? '' : `(?<!${run}(?<!${ending}))`;
}

function isOptional(item: Item): boolean {
  return item.kind === 'single' && item.quantifier !== '' && item.quantifier !== '+';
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
