import { hasPluralRules, pluralFormOf } from '../../../model/plural-rules.js';
import type { MathRule, Predicate } from '../ast.js';
import { satisfies } from './constraints.js';

/** Between them, these reach every form of every language in CLDR. */
const WHOLE_NUMBERS = [...Array.from({ length: 125 }, (_, n) => n), -1, 1000, 1_000_000];
const FRACTIONS = [0.1, 0.2, 0.5, 1.1, 1.5, 2.5, 3.5, 11.5];

interface Shown {
  restrictions: readonly Predicate[];
  hasFractions: boolean;
  rpad: number;
}

/** The forms that a language gives the numbers that can be shown. With no `rules`, they are CLDR's. */
export function reachableForms(
  rules: readonly MathRule[],
  tag: string,
  { restrictions, hasFractions, rpad }: Shown,
): Set<string> {
  const edges = [...restrictions, ...rules.slice(0, 20).flatMap(({ predicates }) => predicates)]
    .slice(0, 100)
    .flatMap(({ operand }) => [operand - 1, operand, operand + 1]);
  const numbers = [...WHOLE_NUMBERS, ...FRACTIONS, ...edges].filter(
    (n) => (hasFractions || Number.isInteger(n)) && satisfies(restrictions, n),
  );
  const holds = (n: number, { isBuiltIn, predicates }: MathRule): boolean =>
    isBuiltIn ? Math.abs(n) === 1 && rpad === 0 : satisfies(predicates, n);
  return new Set(
    numbers.map((n) =>
      rules.length > 0 ? rules.find((rule) => holds(n, rule))?.name || 'other' : pluralFormOf(tag, n, rpad),
    ),
  );
}

/** Nothing if CLDR has plural rules for the tag. */
export function explainUnknownLanguage(tag: string): string | undefined {
  if (hasPluralRules(tag)) return undefined;
  return `No plural rules are known for the language ${tag}, so it gets those of English. Give the file math rules of its own.`;
}
