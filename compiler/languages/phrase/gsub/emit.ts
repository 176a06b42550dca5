import { at, type Code, declareConstant, helper, join, js, lines } from '../../../emit/code.js';
import { literal, regExpLiteral } from '../../../emit/literals.js';
import { CONTEXT } from '../../../sampler/parameters.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import { closerOf, runGuard } from './long-texts.js';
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
 *     ~ /%b()//g             replaceBySteps(text, [{ open: '(', close: ')' }], [], Infinity)
 */
export function substitute(node: Node, substitutions: Substitution[]): Node {
  const effective = substitutions.filter(({ count }) => count > 0);
  const [first] = effective;
  if (!first) return node;

  function emit(scope: Scope): Fragment {
    const subject = scope.expression(node);
    // Only a context value can be long enough for a quadratic search to matter.
    const mayBeLong = scope.uses(subject, CONTEXT);
    const steps = effective.map((each) => {
      const closer = mayBeLong ? closerOf(each.pattern) : undefined;
      const applied = apply(each, mayBeLong, scope);
      const code = closer
        ? js`${helper('upToLast')}(text, ${literal(closer)}, (text) => ${applied})`
        : applied;
      return at(each.place, js`text = ${code};`);
    });
    return { code: lines([js`let text = ${subject};`, ...steps, js`return text;`]), form: 'block' };
  }
  return { kind: 'custom', children: [node], place: first.place, emit };
}

function apply(substitution: Substitution, mayBeLong: boolean, scope: Scope): Code {
  const { pattern, replacement, ascii } = substitution;
  const count = pattern.anchoredAtStart ? 1 : substitution.count;
  const prefix = pattern.anchoredAtStart ? '^' : mayBeLong ? runGuard(pattern, count > 1, ascii) : '';
  const items = pattern.items.filter(
    (item): item is Exclude<Item, { kind: 'balanced' }> => item.kind !== 'balanced',
  );
  const hint = `${scope.ruleName}_PATTERN`;
  const isPositionPiece = (piece: string | number): piece is number =>
    typeof piece === 'number' && isPosition(piece, pattern);

  if (items.length < pattern.items.length || replacement.some(isPositionPiece)) {
    const pieces = replacement.map((piece) => literal(isPositionPiece(piece) ? -piece : piece));
    const steps = declareConstant(hint, toSteps(pattern, prefix, ascii));
    return js`${helper('replaceBySteps')}(text, ${steps}, [${join(pieces)}], ${count})`;
  }

  const characters = items.map(literalOf);
  if (!pattern.anchoredAtStart && !characters.includes(undefined) && (count === 1 || count === Infinity)) {
    const method = count === 1 ? js`replace` : js`replaceAll`;
    return js`text.${method}(${literal(characters.join(''))}, ${dollarTemplate(replacement)})`;
  }

  const source = prefix + items.map((item) => itemSource(item, pattern, ascii)).join('');
  const regExp = declareConstant(hint, regExpLiteral(source, count === 1 ? 'u' : 'gu'));
  if (count === 1 || count === Infinity) return js`text.replace(${regExp}, ${dollarTemplate(replacement)})`;
  return js`${helper('replaceFirst')}(text, ${regExp}, [${join(replacement.map(literal))}], ${count})`;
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
