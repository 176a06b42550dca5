import { helper, js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { COUNTLESS } from '../../../sampler/describe-rules.js';
import { type Node, text } from '../../../sampler/tree.js';
import type { Repeat } from '../grammar.js';
import type { Plan } from './plan.js';

/** Repeated text up to this length is written out. */
const LONGEST_WRITTEN_OUT = 100;

/**
 *     @repeat:3(%pet%)      repeatRounds(3, ' ', () => sample_pet(random, context))
 */
export function lowerRepeat({ count, place }: Repeat, body: Node, plan: Plan): Node {
  if (count <= 1) return count === 1 ? body : text('');
  const separator = plan.carried(plan.settings.repeatSeparator);
  if (body.kind === 'text' && count * (body.text.length + separator.length + 1) <= LONGEST_WRITTEN_OUT) {
    return text(Array<string>(count).fill(body.text).join(separator));
  }
  return {
    kind: 'custom',
    children: [body],
    place,
    label: ([inner]) => `@repeat:${count}(${inner})`,
    combinations: ([each = 1n]) => power(each, count),
    emit(scope) {
      let round = plan.counted(scope.expression(body), place);
      if (plan.hasMeter && separator.length >= 16)
        round = js`(${plan.counted(literal(separator), place)}, ${round})`;
      return {
        code: js`${helper('repeatRounds')}(${count}, ${literal(separator)}, () => ${round})`,
        form: 'primary',
      };
    },
  };
}

function power(base: bigint, exponent: number): bigint {
  if (base <= 1n) return base;
  // Below this bound the power has few enough digits to be worked out.
  const bits = (value: bigint): number => value.toString(2).length;
  return (bits(base) - 1) * exponent > bits(COUNTLESS) ? COUNTLESS : base ** BigInt(exponent);
}
