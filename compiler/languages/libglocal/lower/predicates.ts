import { leastResidue } from '../../../../runtime/helpers/libglocal/numbers.js';
import { type Code, helper, js, ts } from '../../../emit/code.js';
import type { Predicate } from '../read/ast.js';
import { allOf } from './text.js';

const COMPARATORS: Record<Predicate['comparator'], [code: Code, holds: (a: number, b: number) => boolean]> = {
  '=': [js`===`, (a, b) => a === b],
  '<>': [js`!==`, (a, b) => a !== b],
  '<': [js`<`, (a, b) => a < b],
  '<=': [js`<=`, (a, b) => a <= b],
  '>': [js`>`, (a, b) => a > b],
  '>=': [js`>=`, (a, b) => a >= b],
};

/**
 * Once `n === 1` has held, TypeScript refuses to compare `n` with any other literal. Where that may have happened,
 * `isNarrowed` widens the literals.
 */
export function lowerPredicates(predicates: readonly Predicate[], number: Code, isNarrowed: boolean): Code {
  return allOf(
    predicates.map(({ modulus, comparator, operand }) => {
      const [sign] = COMPARATORS[comparator];
      if (modulus !== null) return js`${helper('leastResidue')}(${number}, ${modulus}) ${sign} ${operand}`;
      const widens = isNarrowed && (comparator === '=' || comparator === '<>');
      return js`${number} ${sign} ${widens ? js`${ts`(`}${operand}${ts` as number)`}` : operand}`;
    }),
  );
}

export function satisfies(predicates: readonly Predicate[], number: number): boolean {
  return predicates.every(({ modulus, comparator, operand }) =>
    COMPARATORS[comparator][1](modulus === null ? number : leastResidue(number, modulus), operand),
  );
}

export function describePredicates(predicates: readonly Predicate[]): string {
  return predicates
    .map(({ modulus, comparator, operand }) => `${modulus ? `%${modulus}` : ''}${comparator}${operand}`)
    .join(' ');
}
