import { js } from '../../../emit/code.js';
import type { Node } from '../../../sampler/tree.js';
import type { Assign } from '../grammar.js';
import type { Plan } from './plan.js';
import { whileSetting } from './wait.js';

/**
 * The body is expanded even where the key is set already, so later draws stay as they are.
 *
 *     @pet%animal%      sample_assign_pet(sample_animal(random, context), context, store)
 */
export function lowerAssign(assign: Assign, body: Node, plan: Plan): Node {
  const { key, place } = assign;
  return {
    kind: 'custom',
    children: [body],
    place,
    label: ([inner]) => `@${key.name}{${inner}}`,
    emit(scope) {
      if (!key.isAssigned) return { code: js`${scope.primary(body)}.slice(0, 0)`, form: 'primary' };
      const text = whileSetting(assign, scope.expression(body), plan);
      return { code: scope.call(plan.setterOf(key), text), form: 'primary' };
    },
  };
}
