import { helper, js, lines } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import { METER } from '../../../sampler/parameters.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import { ATTEMPTS } from './budget.js';
import type { Finder } from './finder.js';

/**
 * Draws `node` until `finder` finds nothing in its text. With a `price`, each rejected attempt costs that many steps.
 *
 *     syllable - "wu"      for (let attempt = 0; attempt < 100; attempt++) {
 *                            const text = sample_syllable(random);
 *                            if (!word_EXCLUDED.test(text)) return text;
 *                          }
 *                          throw allExcluded('words.ztl:3:17');
 */
export function retry(node: Node, finder: Finder, price: number | undefined, place: Place): Node {
  function emit(scope: Scope): Fragment {
    const where = placeText(place);
    const finds =
      finder.form === 'regexp'
        ? js`${finder.code}.test(text)`
        : js`${helper('scanFinds')}(text, ${finder.code}, ${METER.local}, ${where})`;
    const attempt = [js`const text = ${scope.expression(node)};`, js`if (!${finds}) return text;`];
    if (price !== undefined) attempt.push(js`${helper('spend')}(${METER.local}, ${where}, ${price});`);
    const code = js`
      for (let attempt = 0; attempt < ${ATTEMPTS}; attempt++) {
        ${lines(attempt)}
      }
      throw ${helper('allExcluded')}(${where});`;
    return { code, form: 'block' };
  }
  return { kind: 'custom', children: [node], place, emit };
}
