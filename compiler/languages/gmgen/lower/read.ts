import { js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import type { Read } from '../grammar.js';
import type { Plan } from './plan.js';
import { whenSet } from './wait.js';

/**
 *     %pet%      sample_pet(random, context)
 *     {hero}     givenText(context?.hero, random) ?? 'hero'       where the key has no body
 */
export function lowerRead(read: Read, plan: Plan): Node {
  const { key, isOptional, place } = read;
  const hasRule = key.body || (key.isAssigned && !isOptional);
  const call: Node | undefined = hasRule ? { kind: 'call', rule: plan.ruleOf(key), place } : undefined;

  function emit(scope: Scope): Fragment {
    if (call) return scope.fragment(call);
    const otherwise = isOptional ? literal(plan.carried(key.name)) : plan.missing(key.name);
    return { code: plan.counted(js`${plan.known(key)} ?? ${otherwise}`, place), form: 'loose' };
  }

  return {
    kind: 'custom',
    children: call ? [call] : [],
    place,
    label: () => (isOptional ? `{${key.name}}` : `%${key.name}%`),
    emit: (scope) => whenSet(read, emit(scope), plan),
  };
}
