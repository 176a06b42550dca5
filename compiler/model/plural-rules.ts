// CLDR's cardinal plural rules: https://unicode.org/reports/tr35/tr35-numbers.html#Language_Plural_Rules
import { fractionDigits, pluralOperand, wholeDigits } from '../../runtime/helpers/plurals.js';
import { remember } from '../remember.js';
import { PLURAL_RULES } from './cldr.generated.js';
import { languageOf } from './likely-subtags.js';

/** The number; its whole part; how many digits follow the point; their value, with and without trailing zeros. */
export type Operand = 'n' | 'i' | 'v' | 'f' | 't';

/** `i % 100 != 12..14,20`. A range holds only whole numbers. */
export interface Relation {
  operand: Operand;
  modulus: number | undefined;
  isNegated: boolean;
  ranges: [low: number, high: number][];
}

export interface PluralRule {
  form: string;
  /** The rule holds if all the relations of any one of these do. */
  alternatives: Relation[][];
}

export interface PluralRules {
  /** One of the languages that have them. */
  language: string;
  /** A number for which none holds is `other`. */
  rules: PluralRule[];
}

/** The exponent `e` of a compact number, as in "1.2 million", is always 0 here, so its relations are true or false. */
function parseRelation(text: string): Relation | boolean {
  const match = /^([nivfte])(?: % (\d+))? (!?)= ([\d.,]+)$/.exec(text);
  if (!match) throw new Error(`This is no relation of a plural rule: ${text}`);
  const [, operand, modulus, not, list = ''] = match;
  const relation: Relation = {
    operand: operand as Operand,
    modulus: modulus ? Number(modulus) : undefined,
    isNegated: not === '!',
    ranges: list.split(',').map((range) => {
      const [low, high = low] = range.split('..');
      return [Number(low), Number(high)];
    }),
  };
  return operand === 'e' ? holds(relation, 0) : relation;
}

function parseRule(text: string): PluralRule {
  const [form = '', condition = ''] = text.split(': ');
  const alternatives = condition
    .split(' or ')
    .map((each) => each.split(' and ').map(parseRelation))
    .filter((relations) => !relations.includes(false))
    .map((relations) => relations.filter((each) => typeof each !== 'boolean'));
  return { form, alternatives };
}

function holds({ modulus, isNegated, ranges }: Relation, operand: number): boolean {
  const value = modulus ? operand % modulus : operand;
  return isNegated !== (value % 1 === 0 && ranges.some(([low, high]) => low <= value && value <= high));
}

let rulesById: Map<string, PluralRules> | undefined;
const rulesByTag = new Map<string, PluralRules | undefined>();

function findRules(tag: string): PluralRules | undefined {
  rulesById ??= new Map(
    Object.entries(PLURAL_RULES).flatMap(([text, list]) => {
      const ids = list.split(' ');
      const rules = { language: ids[0] as string, rules: text ? text.split('; ').map(parseRule) : [] };
      return ids.map((id) => [id, rules] as const);
    }),
  );
  const [, written, region] = /^([a-z]{2,3})(?:-[a-z]{4})?(-[a-z]{2})?(?:-|$)/.exec(tag) ?? [];
  if (!written || written === 'und') return undefined;
  const language = languageOf(written);
  return rulesById.get(language + (region ?? '')) ?? rulesById.get(language);
}

export function hasPluralRules(tag: string): boolean {
  return remember(rulesByTag, tag, findRules) !== undefined;
}

/** One object for all the locales that share them. An unknown language has those of English. */
export function pluralRulesOf(tag: string): PluralRules {
  return remember(rulesByTag, tag, findRules) ?? pluralRulesOf('en');
}

/** A locale's forms, in CLDR's order, which ends in `other`. `tag` is a `Locale.key`. */
export function pluralFormsOf(tag: string): string[] {
  return [...pluralRulesOf(tag).rules.map(({ form }) => form), 'other'];
}

/** The form of a number as it prints, with at least so many decimal `places`. Its sign does not count. */
export function pluralFormOf(tag: string, value: number, places = 0): string {
  if (!Number.isFinite(value)) return 'other';
  const n = Math.abs(value) < 2 ** 53 ? Math.abs(value) : pluralOperand(wholeDigits(Math.abs(value)));
  const digits = fractionDigits(n);
  const padded = digits.padEnd(places, '0');
  const operands = {
    n,
    i: Math.floor(n),
    v: padded.length,
    f: pluralOperand(padded),
    t: pluralOperand(digits),
  };
  const applies = ({ alternatives }: PluralRule): boolean =>
    alternatives.some((relations) => relations.every((each) => holds(each, operands[each.operand])));
  return pluralRulesOf(tag).rules.find(applies)?.form ?? 'other';
}
