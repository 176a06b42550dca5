import { type Code, helper, js } from '../../../emit/code.js';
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
  const missing = plan.missing(key.name);

  function expand(node: Node, scope: Scope): Code {
    if (!key.isDefinition) return scope.primary(node);
    const store = js`${storedText(key)} = ${scope.expression(node)}`;
    // A definition that reaches itself finds itself missing.
    return plan.hasMeter ? js`(${storedText(key)} = ${missing}, ${store})` : js`(${store})`;
  }

  function withinDepth(code: Code): Code {
    // The body of an assigned key is a read of its values, which counts the level.
    if (!plan.hasMeter || !written || key.isAssigned) return code;
    const frames = 1 + framesIn(written);
    return js`(${helper('enterKey')}(${METER}, ${frames}) ? ${helper('leaveKey')}(${METER}, ${frames}, ${code}) : ${missing})`;
  }

  function emit(scope: Scope): Fragment {
    const fresh = body ? withinDepth(expand(body, scope)) : missing;
    return {
      code: plan.counted(key.isPool ? fresh : js`${plan.known(key)} ?? ${fresh}`, place),
      form: 'loose',
    };
  }

  return { kind: 'custom', children: body ? [body] : [], place, emit };
}
