import { type Code, declareFunction, helper, js, lines, ts } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { languageRules } from '../catalog/language-rules.js';
import { groupBy } from '../group-by.js';
import { intlTag } from '../locales.js';
import type { Attribute, MathRule } from '../read/ast.js';
import type { LangFile } from '../read/lang-file.js';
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
  classify(number: Code): Code;
}

/** Turns math rules into comparisons. A set of rules has at most one function, however many messages use it. */
export class RuleSets {
  readonly #sets = new Map<LangFile | MathRule[], RuleSet>();

  /** The condition for each of these `@name` attributes, in the order in which they must be tried. */
  conditions(number: Operand, attributes: readonly Attribute[], scope: Scope): [Code, Attribute][] {
    if (attributes.length === 0) return [];
    const { rules, names, single, classify } = this.#setFor(number, scope);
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
      return first.map(({ name, predicates }) => [
        lowerPredicates(predicates, number.code, isNarrowed),
        byName.get(name) as Attribute,
      ]);
    }
    const named = byName.size === 1 ? classify(number.code) : js`(${FORM} = ${classify(number.code)})`;
    return [...byName].map(([name, attribute], i) => [
      js`${i === 0 ? named : FORM} === ${literal(name)}`,
      attribute,
    ]);
  }

  #setFor({ type }: Operand, { wording, message, lowering }: Scope): RuleSet {
    const { file } = wording;
    const own = wording.rules.get(type);
    let set = this.#sets.get(own ?? file);
    if (!set) {
      const rules = own ?? languageRules(file, lowering.catalog);
      set =
        rules.length > 0 ? written(rules, own ? message.id : file.locale.id) : fromIntl(intlTag(file.locale));
      this.#sets.set(own ?? file, set);
    }
    return set;
  }
}

function mayNarrow(rules: readonly MathRule[]): boolean {
  return rules.some(({ predicates }) => predicates.length > 1 || predicates[0]?.comparator === '<>');
}

function written(rules: readonly MathRule[], owner: string): RuleSet {
  const isNarrowed = mayNarrow(rules);
  const tests = rules.map(
    ({ name, predicates }) =>
      js`if (${lowerPredicates(predicates, js`n`, isNarrowed)}) return ${literal(name)};`,
  );
  const declaration = declareFunction(
    `rules_${owner}`,
    js`(n${ts`: number`})${ts`: string`} => {
      ${lines(tests)}
      return '';
    }`,
  );
  const byName = groupBy(rules, ({ name }) => name);
  return {
    rules,
    names: new Set(byName.keys()),
    single: new Set([...byName.keys()].filter((name) => byName.get(name)?.length === 1)),
    classify: (number) => js`${declaration}(${number})`,
  };
}

function fromIntl(tag: string): RuleSet {
  const classify = (number: Code): Code => js`${helper('pluralCategory')}(${literal(tag)}, ${number})`;
  return { rules: [], names: PLURAL_CATEGORIES, single: new Set(), classify };
}
