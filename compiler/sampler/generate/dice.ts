import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js } from '../../emit/code.js';
import { arrayLiteral } from '../../emit/literals.js';
import { asked } from '../../emit/observer.js';
import type { Dice } from '../tree.js';
import type { Fragment, Scope } from './scope.js';
import { RANDOM } from './state.js';

/** Past this much work, a listing follows each throw after all. */
const MOST_SUMMED = 2e7;

/**
 *     1..6          Math.floor(random() * 6) + 1
 *     3d6 * 10      rollDice(random, 3, 6) * 10 + 30
 */
export function emitDice({ count, sides, times, plus }: Dice, scope: Scope): Fragment {
  const one = js`Math.floor(${RANDOM.local}() * ${sides})`;
  let sum = count === 1 ? one : js`${helper('rollDice')}(${RANDOM.local}, ${count}, ${sides})`;
  if (scope.isObserved) {
    sum =
      count > 1 && count * count * sides <= MOST_SUMMED
        ? asked(declareConstant('weights', arrayLiteral(chancesOfSums(count, sides))), sum)
        : js`(${join(Array<Code>(count).fill(asked(js`${sides}`, one)), js` + `)})`;
  }
  const scaled = times === 1 ? sum : js`${sum} * ${times}`;
  return {
    code: plus === 0 ? scaled : js`${scaled} ${plus > 0 ? js`+` : js`-`} ${Math.abs(plus)}`,
    form: 'sum',
  };
}

function chancesOfSums(count: number, sides: number): number[] {
  let chances = [1];
  for (let die = 0; die < count; die++) {
    const next = Array<number>(chances.length + sides - 1);
    // The other half mirrors this one, where a sliding sum would leave only its rounding.
    for (let sum = 0, window = 0; 2 * sum < next.length; sum++) {
      window += (chances[sum] ?? 0) - (chances[sum - sides] ?? 0);
      next[sum] = next[next.length - 1 - sum] = window / sides;
    }
    chances = next;
  }
  return chances;
}
