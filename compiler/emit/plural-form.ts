import type { Operand, PluralRules, Relation } from '../model/plural-rules.js';
import { pluralRulesOf } from '../model/plural-rules.js';
import { remember } from '../remember.js';
import type { Code, Declaration } from './code.js';
import { declareFunction, helper, join, js, lines, ts } from './code.js';
import { literal } from './literals.js';

const functions = new Map<PluralRules, Declaration>();

/** `(n, places?) => form`, which gives what `pluralFormOf` does. Locales with the same rules share it. */
export function pluralFormFunction(tag: string): Declaration {
  const rules = pluralRulesOf(tag);
  return remember(functions, rules, () => declare(rules, countsPlaces(tag)));
}

const OPERANDS: Record<Operand, Code> = { n: js`n`, i: js`i`, v: js`v`, f: js`f`, t: js`t` };

function declare({ language, rules }: PluralRules, takesPlaces: boolean): Declaration {
  const relations = rules.flatMap(({ alternatives }) => alternatives.flat());
  const reads = (...operands: Operand[]): boolean =>
    relations.some(({ operand }) => operands.includes(operand));
  const hasRangeOfN = relations.some(
    ({ operand, ranges }) => operand === 'n' && ranges.some(([a, b]) => a < b),
  );
  // Most rules ask of v only whether it is 0, which needs no digits.
  const countsDigits = relations.some(({ operand, ranges }) => operand === 'v' && ranges[0]?.[1] !== 0);
  const mayMatchNaN =
    reads('f', 't') || relations.some(({ operand, isNegated }) => operand === 'v' && isNegated);
  const padded = js`${helper('fractionDigits')}(n).padEnd(places, '0')`;

  const statements = [
    mayMatchNaN && js`if (!Number.isFinite(n)) return 'other';`,
    rules.length > 0 && js`n = Math.abs(n);`,
    relations.some(({ modulus }) => modulus) &&
      js`if (n >= 2 ** 53) n = ${helper('pluralOperand')}(${helper('wholeDigits')}(n));`,
    (reads('i') || hasRangeOfN) && js`const i = Math.floor(n);`,
    reads('v') && js`const v = ${countsDigits ? js`${padded}.length` : js`n - i + places`};`,
    reads('f') && js`const f = ${helper('pluralOperand')}(${padded});`,
    reads('t') && js`const t = ${helper('pluralOperand')}(${helper('fractionDigits')}(n));`,
    ...rules.map(({ form, alternatives }) => {
      const conditions = alternatives.map((each) => join(each.map(emitRelation), js` && `));
      return js`if (${join(conditions, js` || `)}) return ${literal(form)};`;
    }),
    js`return 'other';`,
  ];
  const number = js`${rules.length > 0 ? js`n` : js`_n`}${ts`: number`}`;
  const value = js`(${join(takesPlaces ? [number, js`places = 0`] : [number])})${ts`: string`} => {
    ${lines(statements.filter((each) => each !== false))}
  }`;
  return declareFunction(`pluralForm_${language}`, value);
}

/** Whether the function of a locale has the parameter `places`, since "1.0" may take another form than "1". */
export function countsPlaces(tag: string): boolean {
  return pluralRulesOf(tag).rules.some(({ alternatives }) =>
    alternatives.flat().some(({ operand }) => operand === 'v' || operand === 'f'),
  );
}

function emitRelation({ operand, modulus, isNegated, ranges }: Relation): Code {
  const value = modulus ? js`${OPERANDS[operand]} % ${modulus}` : OPERANDS[operand];
  const [first, second] = ranges;
  if (first && !second && first[0] === first[1])
    return js`${value} ${isNegated ? js`!==` : js`===`} ${first[0]}`;
  const tests = ranges.map(([low, high]) => {
    if (low === high) return js`${value} === ${low}`;
    const within = low === 0 ? js`${value} <= ${high}` : js`${value} >= ${low} && ${value} <= ${high}`;
    return operand === 'n' ? js`n === i && ${within}` : within;
  });
  const any = join(tests, js` || `);
  return isNegated ? js`!(${any})` : second ? js`(${any})` : any;
}
