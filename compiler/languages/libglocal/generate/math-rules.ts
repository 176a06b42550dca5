import type { Code } from '../../../emit/code.js';
import { declareFunction, join, js, lines, NOTHING, ts } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { countsPlaces, pluralFormFunction } from '../../../emit/plural-form.js';
import { remember } from '../../../remember.js';
import type { RuleSet } from '../analyse/terms.js';
import type { MathRule } from '../ast.js';
import { emitPredicates } from './predicates.js';
import type { Scope } from './scope.js';
import { FORM } from './scope.js';

const MOST_PREDICATES_INLINED = 4;

export interface Tested {
  number: Code;
  /** How many decimal places are shown at least. */
  rpad: Code | undefined;
  /** Whether TypeScript may already take the number for a literal. */
  isNarrowed: boolean;
}

/** The condition for each of the `names`, in the order in which they must be tried. */
export function conditions(set: RuleSet, names: string[], tested: Tested, scope: Scope): [Code, string][] {
  // Where the names are just those of the first rules, each rule's own comparison is the whole condition.
  const first = set.rules.slice(0, names.length);
  const wanted = new Set(names);
  const isInlined = ({ name, predicates }: MathRule): boolean =>
    wanted.has(name) && predicates.length <= MOST_PREDICATES_INLINED;
  if (set.names.size === set.rules.length && first.length === names.length && first.every(isInlined)) {
    return first.map((rule) => [
      test(rule, { ...tested, isNarrowed: tested.isNarrowed || mayNarrow(first) }),
      rule.name,
    ]);
  }
  const form = classify(set, tested, scope);
  return names.map((name, i) => [
    js`${i > 0 ? FORM : names.length > 1 ? js`(${FORM} = ${form})` : form} === ${literal(name)}`,
    name,
  ]);
}

function mayNarrow(rules: readonly MathRule[]): boolean {
  return rules.some(({ predicates }) => predicates.length > 1 || predicates[0]?.comparator === '<>');
}

function test({ predicates, isBuiltIn }: MathRule, { number, rpad, isNarrowed }: Tested): Code {
  if (!isBuiltIn) return emitPredicates(predicates, number, isNarrowed);
  return js`Math.abs(${number}) === 1${rpad ? js` && ${rpad} < 1` : NOTHING}`;
}

/** An expression for the name of a number. */
function classify(set: RuleSet, { number, rpad }: Tested, { file, ruleFunctions }: Scope): Code {
  const { rules, owner } = set;
  const takesRpad =
    rules.length === 0 ? countsPlaces(file.locale.key) : rules.some(({ isBuiltIn }) => isBuiltIn);
  const values = join([number, ...(rpad && takesRpad ? [rpad] : [])]);
  if (rules.length === 0) return js`${pluralFormFunction(file.locale.key)}(${values})`;
  const declaration = remember(ruleFunctions, set, () => {
    const inside = { number: js`n`, rpad: js`rpad`, isNarrowed: mayNarrow(rules) };
    const value = js`(n${ts`: number`}${takesRpad ? js`, rpad = 0` : NOTHING})${ts`: string`} => {
      ${lines(rules.map((rule) => js`if (${test(rule, inside)}) return ${literal(rule.name)};`))}
      return '';
    }`;
    return declareFunction(`rules_${owner}`, value);
  });
  return js`${declaration}(${values})`;
}
