// The key under which a choice remembers its hand. States that none of its conditions tells apart have the same one.
import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js } from '../../emit/code.js';
import { arrayLiteral } from '../../emit/literals.js';
import type { Test } from '../conditions.js';
import type { Scope } from './scope.js';

const MOST_SCANNED = 32;
const MOST_TRAITS_IN_NUMBER = 16;

/** A whole number below `count`. */
interface Trait {
  code: Code;
  count: number;
}

/** All that the tests of one variable ask about it. */
export function traitsOf(
  variable: Code,
  tests: Test[],
  formOf: (test: Test & { kind: 'form' }) => Code,
  scope: Scope,
): Trait[] {
  const among = (words: string[], value: Code): Trait => {
    const table = scope.table(`${scope.ruleName}_TESTED`, words);
    const count = words.length + 1;
    if (words.length <= MOST_SCANNED) return { code: js`${table}.indexOf(${value}) + 1`, count };
    const places = js`/* @__PURE__ */ ${helper('placesOf')}(${table})`;
    return { code: js`${declareConstant(`${scope.ruleName}_PLACES`, places)}.get(${value}) ?? 0`, count };
  };
  const traits: Trait[] = [];
  const words = new Set(tests.flatMap((test) => (test.kind === 'is' ? test.words : [])));
  if (words.size > 0) traits.push(among([...words], js`\`\${${variable}}\``));

  const bounds = [...new Set(tests.flatMap((test) => (test.kind === 'compare' ? test.value : [])))];
  if (bounds.length > 0) {
    const table = declareConstant(`${scope.ruleName}_BOUNDS`, arrayLiteral(bounds.sort((a, b) => a - b)));
    traits.push({ code: js`${helper('stretchOf')}(${table}, ${variable})`, count: 2 * bounds.length + 2 });
  }

  const forms = tests.filter((test) => test.kind === 'form');
  for (const test of new Map(forms.map((each) => [each.locale, each])).values())
    traits.push(among([...new Set(forms.map(({ form }) => form))], js`\`\${${formOf(test)}}\``));
  return traits;
}

/** One number with a digit for each trait, or a text where there are too many states to number. */
export function stateKey(traits: Trait[]): Code {
  const states = traits.reduce((product, { count }) => product * count, 1);
  if (traits.length > MOST_TRAITS_IN_NUMBER || states > Number.MAX_SAFE_INTEGER)
    return js`[${join(traits.map(({ code }) => code))}].join()`;
  let unit = 1;
  const digits = traits.map(({ code, count }) => {
    const digit = unit === 1 ? js`(${code})` : js`${unit} * (${code})`;
    unit *= count;
    return digit;
  });
  return join(digits, js` +\n  `);
}
