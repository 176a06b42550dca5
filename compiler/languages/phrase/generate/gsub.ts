import { replaceFirst } from '../../../../runtime/helpers/phrase/gsubs.js';
import type { Code } from '../../../emit/code.js';
import { declareConstant, helper, join, js } from '../../../emit/code.js';
import { literal, placeText, regExpLiteral } from '../../../emit/literals.js';
import type { Scope } from '../../../sampler/generate/scope.js';
import { METER } from '../../../sampler/generate/state.js';
import { type Edit, whereSettled } from '../../../sampler/optimise/edits.js';
import { escapeRegExp } from '../../../source/escape-regexp.js';
import type { Substitution } from '../parse/gsub.js';
import type { Item } from '../parse/pattern.js';
import { isPosition, literalOf } from '../parse/pattern.js';
import { isLinear, safeLength } from './backtracking.js';
import { closerOf, runGuard } from './long-texts.js';
import { itemSource } from './to-regexp.js';
import { toSteps } from './to-steps.js';

const LONGEST_AHEAD = 200;

/**
 * A `RegExp` where it is exact and sure to be quick, and otherwise steps, which remember where they failed.
 *
 *     ~ /cat/dog/g           text.replace(/cat/g, 'dog')
 *     ~ /a (%u)/an %1/       text.replace(/a (\p{Upper})/u, 'an $1')
 *     ~ /%b()//g             replaceBySteps(text, [{ open: '(', close: ')' }], [], Infinity, meter, 'a.phr:1:9')
 */
export function emitGsub(substitution: Substitution, longest: number, scope: Scope): Code {
  const { pattern, replacement, ascii, place } = substitution;
  const count = pattern.anchoredAtStart ? 1 : substitution.count;
  const anchor = pattern.anchoredAtStart ? '^' : '';
  const hint = `${scope.ruleName}_PATTERN`;
  const isPositionPiece = (piece: string | number): piece is number =>
    typeof piece === 'number' && isPosition(piece, pattern);

  function bySteps(): Code {
    const pieces = replacement.map((piece) => literal(isPositionPiece(piece) ? -piece : piece));
    const steps = declareConstant(hint, toSteps(pattern, anchor, ascii));
    return js`${helper('replaceBySteps')}(text, ${steps}, [${join(pieces)}], ${count}, ${METER}, ${placeText(place)})`;
  }

  const items = regularItems(substitution);
  if (!items) return bySteps();
  const body = items.map((item) => itemSource(item, pattern, ascii)).join('');

  const characters = items.map(literalOf);
  if (!pattern.anchoredAtStart && !characters.includes(undefined) && (count === 1 || count === Infinity)) {
    const text = characters.join('');
    const wanted =
      count === 1 ? literal(text) : declareConstant(hint, regExpLiteral(escapeRegExp(text), 'g'));
    return js`text.replace(${wanted}, ${dollarTemplate(replacement)})`;
  }

  function byRegExp(prefix: string): Code {
    const regExp = declareConstant(hint, regExpLiteral(prefix + body, count === 1 ? 'u' : 'gu'));
    if (count === 1 || count === Infinity) return js`text.replace(${regExp}, ${dollarTemplate(replacement)})`;
    return js`${helper('replaceFirst')}(text, ${regExp}, [${join(replacement.map(literal))}], ${count})`;
  }

  const safe = safeLength(pattern);
  if (longest <= safe) return byRegExp(anchor);
  if (!isLinear(pattern, count > 1, ascii)) {
    return safe > 0 ? js`text.length <= ${safe} ? ${byRegExp(anchor)} : ${bySteps()}` : bySteps();
  }
  const guarded = byRegExp(anchor || runGuard(pattern, count > 1, ascii));
  const closer = closerOf(pattern);
  return closer ? js`${helper('upToLast')}(text, ${literal(closer)}, (text) => ${guarded})` : guarded;
}

/** Does the gsubs on a text of the grammar as it is compiled, where a `RegExp` is exact and sure to be quick. */
export function gsubsAhead(substitutions: readonly Substitution[]): Edit {
  const steps = substitutions.map((substitution): Edit['apply'] => {
    const { pattern, replacement, ascii, count } = substitution;
    const items = regularItems(substitution);
    if (!items) return () => undefined;
    const source = items.map((item) => itemSource(item, pattern, ascii)).join('');
    const regExp = new RegExp((pattern.anchoredAtStart ? '^' : '') + source, 'gu');
    const replace = (text: string): string => replaceFirst(text, regExp, replacement, count);
    const apply = /\\p\{/i.test(source) ? whereSettled(replace) : replace;
    const safe = Math.min(safeLength(pattern) >> 2, LONGEST_AHEAD);
    return (text) => (text.length <= safe ? apply(text) : undefined);
  });
  return {
    key: JSON.stringify(
      substitutions.map(({ pattern, replacement, count }) => [pattern, replacement, count]),
    ),
    mayGrowTo: 2,
    apply: (first) =>
      steps.reduce<string | undefined>((text, step) => (text === undefined ? text : step(text)), first),
  };
}

/** The pattern's items, unless the gsub needs something that a `RegExp` lacks. */
function regularItems({
  pattern,
  replacement,
}: Substitution): Exclude<Item, { kind: 'balanced' }>[] | undefined {
  const items = pattern.items.filter((item) => item.kind !== 'balanced');
  const hasPosition = replacement.some((piece) => typeof piece === 'number' && isPosition(piece, pattern));
  return items.length < pattern.items.length || hasPosition ? undefined : items;
}

function dollarTemplate(replacement: Substitution['replacement']): Code {
  const pieces = replacement.map((piece, i) => {
    if (typeof piece === 'string') return piece.replaceAll('$', '$$$$');
    const next = replacement[i + 1];
    // `$1` and a digit after it would be read as one number.
    return piece === 0 ? '$&' : typeof next === 'string' && /^\d/.test(next) ? `$0${piece}` : `$${piece}`;
  });
  return literal(pieces.join(''));
}
