import { type Code, declareFunction, helper, js, lines, NOTHING, ts } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import type { Place } from '../../../source/source-file.js';
import { languageRules } from '../catalog/language-rules.js';
import { explainUnknownLanguage, reachableForms } from '../catalog/plural-forms.js';
import { groupBy } from '../group-by.js';
import { intlTag } from '../locales.js';
import type { Attribute, MathRule } from '../read/ast.js';
import type { LangFile } from '../read/lang-file.js';
import type { Attributes } from './attributes.js';
import { objectLiteral } from './operand.js';
import { lowerPredicates } from './predicates.js';
import { FORM, type Operand, type Scope } from './scope.js';

const PLURAL_CATEGORIES = new Set(['zero', 'one', 'two', 'few', 'many', 'other']);
const MOST_NAMES_SHOWN = 8;
const MOST_PREDICATES_INLINED = 4;

interface RuleSet {
  /** Empty for `Intl.PluralRules`. */
  rules: readonly MathRule[];
  names: ReadonlySet<string>;
  /** The names that only one rule gives. */
  single: ReadonlySet<string>;
  /** An expression for the name of a number. */
  classify(number: Code, rpad: Code | undefined): Code;
}

/** Turns math rules into comparisons. A set of rules has at most one function, however many messages use it. */
export class RuleSets {
  readonly #sets = new Map<LangFile | MathRule[], RuleSet>();

  /** The condition for each of these `@name` attributes, in the order in which they must be tried. */
  conditions(exact: Operand, attributes: readonly Attribute[], scope: Scope): [Code, Attribute][] {
    if (attributes.length === 0) return [];
    const { rules, names, single, classify } = this.#setFor(exact, scope);
    const format = scope.wording.rules.has(exact.type) ? undefined : exact.format;
    const rounding = [...(format ?? [])].filter(([key]) => key === 'precision' || key === 'sig');
    const shown = js`${helper('shownNumber')}(${exact.code}, ${objectLiteral(rounding)})`;
    const number = rounding.length > 0 ? { ...exact, code: shown } : exact;
    const rpad = format?.get('rpad');
    const byName = new Map(attributes.map((attribute) => [attribute.key.slice(1), attribute]));
    for (const [name, { place }] of byName) {
      if (names.has(name)) continue;
      const known = names.size > MOST_NAMES_SHOWN ? [] : [...names].map((each) => ` @${each}`);
      const message = `No math rule here is called ${name}, so this text is never used.${known.length > 0 ? ` There are:${known.join('')}` : ''}`;
      scope.lowering.reporter.warning('unknown-rule', place, message);
      byName.delete(name);
    }

    // Where the attributes are just the first rules, each rule's own comparison is the whole condition.
    const first = rules.slice(0, byName.size);
    const isInlined = ({ name, predicates }: MathRule): boolean =>
      byName.has(name) && single.has(name) && predicates.length <= MOST_PREDICATES_INLINED;
    if (first.length === byName.size && first.every(isInlined)) {
      const isNarrowed = scope.depth > 0 || number.constant !== undefined || mayNarrow(first);
      return first.map((rule) => [
        test(rule, number.code, rpad, isNarrowed),
        byName.get(rule.name) as Attribute,
      ]);
    }
    const named =
      byName.size === 1 ? classify(number.code, rpad) : js`(${FORM} = ${classify(number.code, rpad)})`;
    return [...byName].map(([name, attribute], i) => [
      js`${i === 0 ? named : FORM} === ${literal(name)}`,
      attribute,
    ]);
  }

  /** Whether a written rule has that name. */
  isWritten(name: string, number: Operand, scope: Scope): boolean {
    const { rules, names } = this.#setFor(number, scope);
    return rules.length > 0 && names.has(name);
  }

  /** Warns of the forms of a language that would show the bare number. */
  reportMissingForms(number: Operand, attributes: Attributes, place: Place, scope: Scope): void {
    const { type } = number;
    if (scope.wording.rules.has(type) || (type.kind !== 'int' && type.kind !== 'float')) return;
    const countOf = (key: string): number | undefined => {
      const value = attributes.get(key)?.value;
      return value?.kind === 'number' ? value.number : undefined;
    };
    const forms = reachableForms(this.#setFor(number, scope).rules, intlTag(scope.wording.file.locale), {
      restrictions: type.restrictions,
      hasFractions: type.kind === 'float' && (countOf('precision') ?? 1) > 0,
      rpad: countOf('rpad') ?? 0,
    });
    const missing = [...forms].map((form) => `@${form}`).filter((key) => !attributes.has(key));
    if (missing.length === 0) return;
    const message = `There is no text for ${missing.join(', ')}, so only the number is shown then. Add one, or @={…} for all the rest.`;
    scope.lowering.reporter.warning('missing-form', place, message);
  }

  #setFor({ type }: Operand, { wording, message, lowering }: Scope): RuleSet {
    const { file } = wording;
    const own = wording.rules.get(type);
    let set = this.#sets.get(own ?? file);
    if (!set) {
      const rules = own ?? languageRules(file, lowering.catalog);
      set =
        rules.length > 0 ? written(rules, own ? message.id : file.locale.id) : fromIntl(intlTag(file.locale));
      const unknown = rules.length === 0 && explainUnknownLanguage(intlTag(file.locale));
      if (unknown) lowering.reporter.warning('unknown-language', file.langPlace, unknown);
      this.#sets.set(own ?? file, set);
    }
    return set;
  }
}

function mayNarrow(rules: readonly MathRule[]): boolean {
  return rules.some(({ predicates }) => predicates.length > 1 || predicates[0]?.comparator === '<>');
}

function test(
  { predicates, isBuiltIn }: MathRule,
  number: Code,
  rpad: Code | undefined,
  isNarrowed: boolean,
): Code {
  if (!isBuiltIn) return lowerPredicates(predicates, number, isNarrowed);
  return js`Math.abs(${number}) === 1${rpad ? js` && ${rpad} < 1` : NOTHING}`;
}

function written(rules: readonly MathRule[], owner: string): RuleSet {
  const isNarrowed = mayNarrow(rules);
  const tests = rules.map(
    (rule) => js`if (${test(rule, js`n`, js`rpad`, isNarrowed)}) return ${literal(rule.name)};`,
  );
  const takesRpad = rules.some(({ isBuiltIn }) => isBuiltIn);
  const declaration = declareFunction(
    `rules_${owner}`,
    js`(n${ts`: number`}${takesRpad ? js`, rpad = 0` : NOTHING})${ts`: string`} => {
      ${lines(tests)}
      return '';
    }`,
  );
  const byName = groupBy(rules, ({ name }) => name);
  return {
    rules,
    names: new Set(byName.keys()),
    single: new Set([...byName.keys()].filter((name) => byName.get(name)?.length === 1)),
    classify: (number, rpad) => js`${declaration}(${number}${rpad && takesRpad ? js`, ${rpad}` : NOTHING})`,
  };
}

function fromIntl(tag: string): RuleSet {
  const classify = (number: Code, rpad: Code | undefined): Code =>
    js`${helper('pluralCategory')}(${literal(tag)}, ${number}${rpad ? js`, ${rpad}` : NOTHING})`;
  return { rules: [], names: PLURAL_CATEGORIES, single: new Set(), classify };
}
