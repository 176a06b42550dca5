// What the picks of a rule can come to. An option that is just one plain use of a rule passes that rule's pick on.

import { LIMITS } from '../../../limits.js';
import { components } from '../../../model/components.js';
import { remember } from '../../../remember.js';
import type { Outcome } from '../../../sampler/conditions.js';
import type { Option } from '../ast.js';
import { hasMark, isGiven, literalOf } from '../ast.js';
import { readDice } from '../parse/dice.js';
import type { Definition, Names } from './scopes.js';
import { lookUp } from './scopes.js';

export interface OwnedOutcome extends Outcome {
  /** The innermost option, and its rule. */
  option: Option;
  rule: Definition;
  /** Whether only options of weight 0 lead to it. */
  isNever: boolean;
}

const NO_FIELDS: ReadonlyMap<string, string> = new Map();
const DECIMAL = /^-?(?:\d+(?:\.\d+)?|\.\d+)$/;

export const isDecimal = (text: string | undefined): boolean =>
  DECIMAL.test(text ?? '') && Number.isFinite(Number(text));

export const optionsOf = ({ assignment }: Definition): Option[] => assignment.production?.options ?? [];

/** The rule that an option is just one plain use of. */
export function aliasOf({ parts }: Option, { scope }: Definition, names: Names): Definition | undefined {
  const [only] = parts;
  return parts.length === 1 && typeof only === 'object' && only.kind === 'reference'
    ? lookUp(only.name, scope, names).target
    : undefined;
}

const aliasesOf = (rule: Definition, names: Names): Definition[] =>
  optionsOf(rule).flatMap((option) => aliasOf(option, rule, names) ?? []);

/** A rule, and all whose picks it may pass on. */
export function withAliases(rule: Definition, names: Names): Definition[] {
  return components([rule], (each) => aliasesOf(each, names)).flat();
}

/** Makes a function that works something out once for each rule, from the same of its aliases. A cycle gives nothing. */
function overAliases<Value>(
  make: (rule: Definition, names: Names, ofAlias: (option: Option) => Value | undefined) => Value,
): (rule: Definition, names: Names) => Value {
  const byNames = new WeakMap<Names, Map<Definition, Value>>();
  return (root, names) => {
    const known = remember(byNames, names, () => new Map<Definition, Value>());
    const unknown = (rule: Definition): Definition[] =>
      aliasesOf(rule, names).filter((each) => !known.has(each));
    for (const rule of known.has(root) ? [] : components([root], unknown).flat())
      known.set(
        rule,
        make(rule, names, (option) => known.get(aliasOf(option, rule, names) as Definition)),
      );
    return known.get(root) as Value;
  };
}

export const fieldsOf = overAliases<ReadonlySet<string>>((rule, _, ofAlias) => {
  const names = new Set<string>();
  for (const option of optionsOf(rule)) {
    for (const { name } of option.fields ?? []) names.add(name);
    for (const name of ofAlias(option) ?? []) names.add(name);
  }
  return names;
});

/** That of one option, which passes on `inner` if it is an alias. */
export function outcomeOf(option: Option, rule: Definition, inner?: OwnedOutcome): OwnedOutcome {
  const { assignment } = rule;
  const hasGsubs = Boolean(assignment.production?.gsubs.length);
  const own = (option.fields ?? []).map(({ name, value }): [string, string] => [name, value]);
  if (inner) {
    const kept = hasGsubs ? { ...inner, text: undefined, word: undefined, numbers: undefined } : inner;
    return own.length > 0 ? { ...kept, fields: new Map([...inner.fields, ...own]) } : kept;
  }
  const literal = hasGsubs ? undefined : literalOf(option);
  const outcome = {
    fields: own.length > 0 ? new Map(own) : NO_FIELDS,
    place: option.place,
    option,
    rule,
    isNever: false,
  };
  if (!hasMark(assignment, 'number'))
    return { ...outcome, text: literal, word: option.original ? literalOf(option.original) : literal };
  const dice = readDice(literal ?? '');
  const [least, span] =
    typeof dice === 'string' ? [0, 0] : [dice.plus, dice.count * (dice.sides - 1) * dice.times];
  return { ...outcome, numbers: { least, most: least + span, isOpen: isGiven(assignment) } };
}

/** Past the limit on rows, which building the rule reports, it stops. */
export const outcomesOf = overAliases<OwnedOutcome[]>((rule, _, ofAlias) => {
  const options = optionsOf(rule);
  const canWeighNothing =
    !isGiven(rule.assignment) &&
    !rule.assignment.production?.equalized &&
    options.some(({ weight }) => weight !== 0);
  const all = new Set<OwnedOutcome>();
  for (const option of options) {
    for (const inner of ofAlias(option) ?? [undefined]) {
      const outcome = outcomeOf(option, rule, inner);
      if (all.size <= LIMITS.rows)
        all.add(canWeighNothing && option.weight === 0 ? { ...outcome, isNever: true } : outcome);
    }
  }
  return [...all];
});

/** What tests and selectors see of a rule, or of a field of it. */
export interface Values {
  /** Without one, it may be any text. */
  words: ReadonlySet<string> | undefined;
  isNumber: boolean;
}

const knownValues = new WeakMap<OwnedOutcome[], Map<string | undefined, Values>>();

export function valuesOf(rule: Definition, field: string | undefined, names: Names): Values {
  const outcomes = outcomesOf(rule, names);
  return remember(
    remember(knownValues, outcomes, () => new Map<string | undefined, Values>()),
    field,
    () => {
      const words =
        field === undefined
          ? outcomes.map(({ word }) => word)
          : outcomes.flatMap(({ fields }) => fields.get(field) ?? []);
      const isNumber =
        words.length > 0 &&
        words.every((word, i) => isDecimal(word) || (field === undefined && outcomes[i]?.numbers));
      return { words: words.includes(undefined) ? undefined : new Set(words as string[]), isNumber };
    },
  );
}
