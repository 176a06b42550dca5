import { at, type Code, declareConstant, helper, join, js, lines } from '../../../emit/code.js';
import { literal, placeText, regExpLiteral } from '../../../emit/literals.js';
import { METER } from '../../../sampler/parameters.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import { isLinear, safeLength } from './backtracking.js';
import { closerOf, isOptional, runGuard } from './long-texts.js';
import { type Item, literalOf, type Pattern } from './pattern.js';
import { isPosition, itemSource } from './to-regexp.js';
import { toSteps } from './to-steps.js';

export interface Substitution {
  pattern: Pattern;
  /** A number is a capture, and 0 the whole match. */
  replacement: (string | number)[];
  count: number;
  ascii: boolean;
  place: Place;
}

/**
 * Applies gsubs to the text of `node`.
 *
 *     ~ /cat/dog/g           text.replaceAll('cat', 'dog')
 *     ~ /a (%u)/an %1/       text.replace(/a (\p{Upper})/u, 'an $1')
 *     ~ /%b()//g             replaceBySteps(text, [{ open: '(', close: ')' }], [], Infinity, meter, 'a.phr:1:9')
 */
export function substitute(node: Node, substitutions: Substitution[], longest: number): Node {
  const effective = substitutions.filter(({ count }) => count > 0);
  const [first] = effective;
  if (!first) return node;

  function emit(scope: Scope): Fragment {
    const steps = effective.map((each, i) => {
      const code = apply(each, longestAfter(effective.slice(0, i), longest), scope);
      return at(each.place, js`text = ${code};`);
    });
    return {
      code: lines([js`let text = ${scope.expression(node)};`, ...steps, js`return text;`]),
      form: 'block',
    };
  }
  return { kind: 'custom', children: [node], place: first.place, emit };
}

/** How long gsubs can make a text of that length. */
export function longestAfter(substitutions: Substitution[], longest: number): number {
  return substitutions.reduce((length, { pattern, replacement, count }) => {
    if (count === 0 || length === Infinity) return length;
    const shortest = pattern.items.filter((item) => item.kind === 'single' && !isOptional(item)).length;
    const captures = replacement.filter((piece) => typeof piece === 'number');
    const added = replacement.reduce<number>(
      (sum, piece) => sum + (typeof piece === 'string' ? piece.length : isPosition(piece, pattern) ? 9 : 0),
      captures.length === 0 ? -shortest : 0,
    );
    const matches = Math.min(count, Math.ceil((length + 1) / Math.max(shortest, 1)));
    return length * Math.max(captures.length, 1) + matches * Math.max(added, 0);
  }, longest);
}

/** A `RegExp` where it is exact and sure to be quick, and otherwise steps, which remember where they failed. */
function apply(substitution: Substitution, longest: number, scope: Scope): Code {
  const { pattern, replacement, ascii, place } = substitution;
  const count = pattern.anchoredAtStart ? 1 : substitution.count;
  const anchor = pattern.anchoredAtStart ? '^' : '';
  const hint = `${scope.ruleName}_PATTERN`;
  const isPositionPiece = (piece: string | number): piece is number =>
    typeof piece === 'number' && isPosition(piece, pattern);

  function bySteps(): Code {
    const pieces = replacement.map((piece) => literal(isPositionPiece(piece) ? -piece : piece));
    const steps = declareConstant(hint, toSteps(pattern, anchor, ascii));
    return js`${helper('replaceBySteps')}(text, ${steps}, [${join(pieces)}], ${count}, ${METER.local}, ${placeText(place)})`;
  }

  const items = pattern.items.filter(
    (item): item is Exclude<Item, { kind: 'balanced' }> => item.kind !== 'balanced',
  );
  if (items.length < pattern.items.length || replacement.some(isPositionPiece)) return bySteps();

  const characters = items.map(literalOf);
  if (!pattern.anchoredAtStart && !characters.includes(undefined) && (count === 1 || count === Infinity)) {
    const method = count === 1 ? js`replace` : js`replaceAll`;
    return js`text.${method}(${literal(characters.join(''))}, ${dollarTemplate(replacement)})`;
  }

  function byRegExp(prefix: string): Code {
    const source = prefix + items.map((item) => itemSource(item, pattern, ascii)).join('');
    const regExp = declareConstant(hint, regExpLiteral(source, count === 1 ? 'u' : 'gu'));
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

function dollarTemplate(replacement: Substitution['replacement']): Code {
  const pieces = replacement.map((piece, i) => {
    if (typeof piece === 'string') return piece.replaceAll('$', '$$$$');
    const next = replacement[i + 1];
    // `$1` and a digit after it would be read as one number.
    return piece === 0 ? '$&' : typeof next === 'string' && /^\d/.test(next) ? `$0${piece}` : `$${piece}`;
  });
  return literal(pieces.join(''));
}
