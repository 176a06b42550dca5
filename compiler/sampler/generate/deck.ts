import type { Code } from '../../emit/code.js';
import { declareConstant, helper, js } from '../../emit/code.js';
import { arrayLiteral, literal } from '../../emit/literals.js';
import { textAt } from '../../source/embedded.js';
import type { Choice, Option } from '../tree.js';
import type { Scope } from './scope.js';
import { MEMORY, RANDOM } from './state.js';

/**
 * The index of the option that a deck deals.
 *
 *     @deck NAME = Ada | "Io" 2      const NAME_DECK = makeDeck('$NAME', 1734020, [1, 2]);
 *                                    NAME_TEXTS[NAME_DECK(memory, random())]
 */
export function emitDeal({ options }: Choice, key: string, scope: Scope): Code {
  const isEven = options.length > 8 && options.every(({ weight }) => weight === 1);
  const weights = isEven
    ? js`/* @__PURE__ */ Array(${options.length}).fill(1)`
    : arrayLiteral(options.map(({ weight }) => weight));
  // The prefix keeps a key apart from the members of `Object.prototype`.
  const made = js`/* @__PURE__ */ ${helper('makeDeck')}(${literal(`$${key}`)}, ${stampOf(options)}, ${weights})`;
  return js`${declareConstant(`${scope.ruleName}_DECK`, made)}(${MEMORY.local}, ${RANDOM.local}())`;
}

/** FNV-1a of the options as they are written. Memories store it, so nothing that this computes may ever change. */
function stampOf(options: Option[]): number {
  let hash = 0x811c9dc5;
  for (const { place } of options) {
    const text = `${textAt(place).trim()}\n`;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return hash >>> 0;
}
