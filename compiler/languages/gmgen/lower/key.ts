import { helper, js, lines } from '../../../emit/code.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import { framesIn } from '../analysis/bounds.js';
import type { Key } from '../grammar.js';
import { lowerPattern } from './compose.js';
import { lowerExpression } from './expression.js';
import type { Plan } from './plan.js';
import { METER, storedText } from './state.js';

/**
 * The body of a key's rule: the context's text or the stored one, or else a new one.
 *
 *     values           givenText(context?.pet, random) ?? pet_TEXTS[(random() * 3) | 0]
 *     a definition     (store.$hero ??= givenText(context?.hero, random)) ?? (store.$hero = …)
 */
export function lowerKey(key: Key, plan: Plan): Node {
  if (key.pattern) return lowerPattern(key, key.pattern, plan);
  const { body: written, place } = key;
  const body = written && lowerExpression(written, plan);
  const known = key.isPool ? undefined : plan.known(key);
  const missing = plan.missing(key.name);

  function direct(scope: Scope): Fragment {
    if (!known) return scope.fragment(body as Node);
    let fresh = missing;
    if (body)
      fresh = key.isDefinition ? js`(${storedText(key)} = ${scope.expression(body)})` : scope.primary(body);
    return { code: plan.counted(js`${known} ?? ${fresh}`, place), form: 'loose' };
  }

  function nested(node: Node, frames: number, scope: Scope): Fragment {
    const fresh = scope.expression(node);
    // A definition that reaches itself finds itself missing.
    const statements = key.isDefinition
      ? [js`${storedText(key)} = ${missing};`, js`text = ${storedText(key)} = ${fresh};`]
      : [js`text = ${fresh};`];
    const code = js`
      let text = ${known ?? missing};
      if (${known ? js`text === undefined && ` : js``}${helper('enterRule')}(${METER}, ${frames})) {
        ${lines(statements)}
        ${helper('leaveRule')}(${METER}, ${frames});
      }
      return ${plan.counted(known ? js`text ?? ${missing}` : js`text`, place)};`;
    return { code, form: 'block' };
  }

  // The body of an assigned key is a read of its values, which counts the level.
  const nests = body && plan.hasMeter && !key.isAssigned;
  return {
    kind: 'custom',
    children: body ? [body] : [],
    place,
    emit: (scope) => (nests ? nested(body, 1 + framesIn(written), scope) : direct(scope)),
  };
}
