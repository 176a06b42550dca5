import { allOf } from '../../../emit/chains.js';
import type { Code } from '../../../emit/code.js';
import { helper, js, ts } from '../../../emit/code.js';
import type { Predicate } from '../ast.js';

const SIGNS = { '=': js`===`, '<>': js`!==`, '<': js`<`, '<=': js`<=`, '>': js`>`, '>=': js`>=` };

/**
 * Once `n === 1` has held, TypeScript refuses to compare `n` with any other literal. Where that may have happened,
 * `isNarrowed` widens the literals.
 */
export function emitPredicates(predicates: readonly Predicate[], number: Code, isNarrowed: boolean): Code {
  return allOf(
    predicates.map(({ modulus, comparator, operand }) => {
      const sign = SIGNS[comparator];
      if (modulus !== null) return js`${helper('leastResidue')}(${number}, ${modulus}) ${sign} ${operand}`;
      const widens = isNarrowed && (comparator === '=' || comparator === '<>');
      return js`${number} ${sign} ${widens ? js`${ts`(`}${operand}${ts` as number)`}` : operand}`;
    }),
  );
}
