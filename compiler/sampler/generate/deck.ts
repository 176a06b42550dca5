import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js } from '../../emit/code.js';
import { arrayLiteral, literal } from '../../emit/literals.js';
import { asked } from '../../emit/observer.js';
import { stampOf } from '../decks.js';
import type { Choice } from '../tree.js';
import type { Scope } from './scope.js';
import { DEALT, MEMORY, RANDOM } from './state.js';

/**
 * The index of the option that a deck deals.
 *
 *     @deck NAME = Ada | "Io" 2      const NAME_DECK = makeDeck('$NAME', 1734020, [1, 2]);
 *                                    NAME_TEXTS[NAME_DECK(memory, random())]
 */
export function emitDeal(
  { options, formerStamp }: Choice,
  name: string,
  scope: Scope,
  observedWeights?: Code,
): Code {
  const isEven = options.length > 8 && options.every(({ weight }) => weight === 1);
  const weights = isEven
    ? js`/* @__PURE__ */ Array(${options.length}).fill(1)`
    : arrayLiteral(options.map(({ weight }) => weight));
  // The prefix keeps a key apart from the members of `Object.prototype`.
  const [key, stamp] = [literal(`$${name}`), stampOf(options)];
  const deck = declareConstant(
    `${scope.ruleName}_DECK`,
    js`/* @__PURE__ */ ${helper('makeDeck')}(${key}, ${stamp}, ${weights})`,
  );
  const values = [
    formerStamp ? js`${helper('restamp')}(${MEMORY.local}, ${key}, ${formerStamp}, ${stamp})` : MEMORY.local,
    js`${RANDOM.local}()`,
  ];
  values.push(...emitRedraw(key, scope, observedWeights && asked(observedWeights, js`card`, js`out`)));
  return js`${deck}(${join(values)})`;
}

/** What may take another card than the one drawn, if anything may. `overruled` is the card that an observer wants. */
export function emitRedraw(key: Code, scope: Scope, overruled: Code | undefined): Code[] {
  const redraw =
    scope.mayDealTwice() && js`${helper('avoidRepeats')}(${DEALT.local}, ${key}, ${RANDOM.local})`;
  if (overruled) return [js`(card, now, out) => ${redraw ? js`${redraw}(${overruled}, now)` : overruled}`];
  return redraw ? [redraw] : [];
}
