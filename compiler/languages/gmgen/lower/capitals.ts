import { type Code, helper, js } from '../../../emit/code.js';
import type { Node } from '../../../sampler/tree.js';
import type { Capitals } from '../grammar.js';
import type { Plan } from './plan.js';
import { whenWhole } from './wait.js';

/**
 * Even plain text is left to run time, since Unicode's case tables differ between machines.
 *
 *     ^%pet%^       capitaliseFirst(sample_pet(random, context))
 */
export function lowerCapitals({ carets, body: written, place }: Capitals, body: Node, plan: Plan): Node {
  function capitalise(text: Code): Code {
    // Going word by word takes far more time and memory for each character.
    if (carets === 2) return js`${helper('capitaliseWords')}(${plan.counted(text, place, 1)})`;
    const counted = plan.counted(text, place);
    return carets === 1 ? js`${helper('capitaliseFirst')}(${counted})` : js`${counted}.toUpperCase()`;
  }

  return {
    kind: 'custom',
    children: [body],
    place,
    label: ([inner]) => `${'^'.repeat(carets)}${inner}^`,
    emit(scope) {
      if (plan.waiting.gapped.has(written)) {
        return whenWhole(scope.expression(body), js`(text) => ${capitalise(js`text`)}`);
      }
      return {
        code: capitalise(carets === 3 ? scope.primary(body) : scope.expression(body)),
        form: 'primary',
      };
    },
  };
}
