// Which fields a pair of brackets tries, and where some are missing.

import { pluralFormOf, pluralFormsOf } from '../../../model/plural-rules.js';
import { testedValue } from '../../../sampler/conditions.js';
import { sampleNumbers } from '../../../sampler/proof/numbers.js';
import type { Field } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { describePlace } from '../../../source/source-file.js';
import { meaningOf } from './meanings.js';
import { listed } from './needs.js';
import { fieldsOf, outcomesOf, valuesOf } from './outcomes.js';
import type { Brackets, Definition, Names, UnitScope } from './scopes.js';

type Form = Field['forms'][number];

/** So that a long table with an empty column does not bury all else. */
const MOST_WARNINGS = 50;

export interface Inflection {
  /** `values` are those that name something, and `possible` those that it can draw, where they are known. */
  selectors: { values: string[]; possible: string[]; formsIn: string | undefined }[];
  forms: Form[];
  formFor(values: (string | undefined)[]): Form;
}

/** For brackets that have no mistake. */
export function inflectionOf(
  { inflected, selectors: written }: Brackets,
  scope: UnitScope,
  names: Names,
): Inflection {
  const fields = fieldsOf(meaningOf(inflected, scope, names).target as Definition, names);
  const selectors = written.map((reference, i): Inflection['selectors'][number] => {
    const { target, field } = meaningOf(reference, scope, names) as { target: Definition; field?: string };
    const { words, isNumber } = valuesOf(target, field, names);
    if (!isNumber || i < written.length - 1) {
      const stems = new Set([...fields].flatMap((name) => [name, name.replace(/_[a-z]+$/, '')]));
      return {
        values: [...stems].filter((stem) => words?.has(stem) ?? true),
        possible: [...(words ?? [])],
        formsIn: undefined,
      };
    }
    const drawn = outcomesOf(target, names).flatMap((outcome): (string | number)[] | string =>
      outcome.numbers && field === undefined
        ? sampleNumbers({ ...outcome.numbers, isOpen: false }, [], [scope.locale]).map(({ value }) => value)
        : (testedValue(outcome, field) ?? []),
    );
    const possible = new Set([...new Set(drawn)].map((value) => pluralFormOf(scope.locale, Number(value))));
    return { values: pluralFormsOf(scope.locale), possible: [...possible], formsIn: scope.locale };
  });
  const hasPlural = scope.hasModifiers && /^en(?:-|$)/.test(scope.locale) && selectors.length === 1;

  function formFor(values: (string | undefined)[]): Form {
    const form = selectors.at(-1)?.formsIn ? values.at(-1) : undefined;
    const word = selectors[0]?.formsIn ? undefined : values[0];
    const numbers = form === undefined ? [] : [...new Set([form, ...(form === 'one' ? [] : ['other'])])];
    const tried = numbers.flatMap((each) => (word === undefined ? [each] : [`${word}_${each}`, each]));
    const isPlural = hasPlural && numbers.includes('other');
    return {
      names: [...tried, ...(word === undefined ? [] : [word]), ...(isPlural ? ['s'] : [])].filter((name) =>
        fields.has(name),
      ),
      modifier: isPlural ? 's' : undefined,
    };
  }
  return {
    selectors,
    formFor,
    forms: combinations(selectors.map(({ values }) => [undefined, ...values])).map(formFor),
  };
}

function combinations<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>(
    (all, list) => all.flatMap((before) => list.map((item) => [...before, item])),
    [[]],
  );
}

/** Warns of each option of `target` that lacks one of those fields, which `use` reads. */
export function reportLacking(
  target: Definition,
  wanted: Iterable<string>,
  use: string,
  names: Names,
  reporter: Reporter,
): void {
  const all = [...wanted];
  const lacking = outcomesOf(target, names).filter(({ fields }) => all.some((name) => !fields.has(name)));
  for (const [i, { place, fields }] of lacking.slice(0, MOST_WARNINGS).entries()) {
    const more =
      i === MOST_WARNINGS - 1 && lacking.length > MOST_WARNINGS
        ? ` So do ${lacking.length - MOST_WARNINGS} more.`
        : '';
    reporter.warning(
      'missing-form',
      place,
      `This option lacks ${listed(all.filter((name) => !fields.has(name)).map((name) => `(${name}: …)`))}, which {${use}} reads and other options have.${more}`,
    );
  }
}

export function reportMissingForms(
  { text, place, inflected }: Brackets,
  { selectors, formFor }: Inflection,
  scope: UnitScope,
  names: Names,
  reporter: Reporter,
): void {
  const target = meaningOf(inflected, scope, names).target as Definition;
  const drawn = combinations(selectors.map(({ possible }) => possible))
    .map((values) => ({ values, ...formFor(values) }))
    .filter(({ modifier }) => !modifier);
  reportLacking(target, new Set(drawn.flatMap((form) => form.names)), text, names, reporter);
  const bare = drawn.filter((form) => form.names.length === 0).map(({ values }) => values.join('_'));
  if (bare.length < 2) return;
  const example = bare.includes('other') ? 'other' : bare.at(-1);
  const mayModify = selectors[0]?.formsIn !== undefined && /^en(?:-|$)/.test(scope.locale);
  const message = `In {${text}} at ${describePlace(place)}, the plain text of ${target.name} has to serve for ${listed(bare)}. Give its options a field for all but one of those, such as (${example}: …).${mayModify ? ' Or put @modifiers on a line of its own, for English plurals.' : ''}`;
  reporter.warning('missing-form', target.place, message);
}
