import { type Code, js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { type Fragment, type Node, type Scope, text } from '../../../sampler/tree.js';
import type { Condition } from '../grammar.js';
import type { Plan } from './plan.js';
import { isSet } from './state.js';
import { whenSet, whenWhole } from './wait.js';

/**
 *     @if:pet{…}          context?.pet != null ? … : ''
 *     @if:pet=cat{…}      sample_pet(random, context) === 'cat' ? … : ''
 */
export function lowerCondition(condition: Condition, body: Node, plan: Plan): Node {
  const { key, value, differs, negated, place } = condition;
  const inverts = differs !== negated;
  // A key that has a body always exists.
  if (value === null && key.body) return inverts ? text('') : body;

  function emit(scope: Scope): Fragment {
    const branch = (test: Code): Code =>
      inverts ? js`${test} ? '' : ${scope.expression(body)}` : js`${test} ? ${scope.expression(body)} : ''`;
    if (value === null) return { code: branch(isSet(key)), form: 'loose' };

    const wanted = literal(plan.carried(value));
    // A key that is unset neither equals a value nor differs from it.
    const compare = (actual: Code): Code =>
      branch(differs && !key.body ? js`(${actual} ?? ${wanted}) === ${wanted}` : js`${actual} === ${wanted}`);
    const actual = key.body
      ? scope.primary({ kind: 'call', rule: plan.ruleOf(key), place })
      : plan.known(key);
    if (!plan.waiting.gapped.has(key)) return { code: compare(actual), form: 'loose' };
    return whenWhole(actual, plan.task(js`(value) => ${compare(js`value`)}`));
  }

  const hasOwnSigns = ['read', 'compose', 'condition', 'repeat', 'assign'].includes(condition.body.kind);
  const head = `@${negated ? '!' : ''}if:${differs ? '!' : ''}${key.name}${value === null ? '' : `=${value}`}`;
  return {
    kind: 'custom',
    children: [body],
    place,
    label: ([inner]) => (hasOwnSigns ? head + inner : `${head}{${inner}}`),
    combinations: ([count = 0n]) => count + 1n,
    emit: (scope) => whenSet(condition, emit(scope), plan),
  };
}
