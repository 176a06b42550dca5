import type { TemplateEntry } from '../../../model/template.js';
import { remember } from '../../../remember.js';
import { testedValue } from '../../../sampler/conditions.js';
import { textAt } from '../../../source/embedded.js';
import type { Place } from '../../../source/source-file.js';
import type { Assignment, Option, Production } from '../ast.js';
import { hasMark, isGiven } from '../ast.js';
import type { Unit } from '../parse/index.js';
import { spellOption, writableValue } from '../parse/spell.js';
import { inflectionOf } from './forms.js';
import { activeBrackets, meaningOf, usesOf } from './meanings.js';
import { findFaults, listed } from './needs.js';
import { outcomesOf, valuesOf, withAliases } from './outcomes.js';
import type { Resolved } from './resolve.js';
import { keysOf } from './resolve.js';
import type { Definition } from './scopes.js';

const VALUES_SHOWN = 30;

/** The rules that have texts to translate: not the numbers, and not those that are only tested. */
export function translatable({ definitions, names }: Resolved): Definition[] {
  const [tested, shown] = [new Set<Definition | undefined>(), new Set<Definition | undefined>()];
  for (const definition of definitions.some(({ tests }) => tests.length > 0) ? definitions : []) {
    const subjects = new Set(definition.tests.map(({ subject }) => subject));
    for (const use of usesOf(definition, names))
      (subjects.has(use) ? tested : shown).add(meaningOf(use, definition.scope, names).target);
  }
  return definitions.filter(
    (rule) => !hasMark(rule.assignment, 'number') && (shown.has(rule) || !tested.has(rule)),
  );
}

/** Makes a function that gives a rule as a translator sees it: a table has just the columns that the grammar reads. */
export function asExtracted({ definitions, names }: Resolved): (definition: Definition) => Assignment {
  const read = new Map<Definition, Set<string>>();
  function note(target: Definition | undefined, fields: string[]): void {
    for (const rule of target && fields.length > 0 ? withAliases(target, names) : [])
      for (const name of fields) remember(read, rule, () => new Set()).add(name);
  }
  const isTable = ({ assignment: { written } }: Definition): boolean =>
    written !== undefined && hasMark(written, 'table');
  for (const definition of definitions.some(isTable) ? definitions : []) {
    const { scope } = definition;
    for (const { target, field } of usesOf(definition, names).map((use) => meaningOf(use, scope, names)))
      note(target, field === undefined ? [] : [field]);
    for (const each of findFaults(definition, names).some(({ isSoft }) => !isSoft)
      ? []
      : activeBrackets(definition, names))
      note(
        meaningOf(each.inflected, scope, names).target,
        inflectionOf(each, scope, names).forms.flatMap((form) => form.names),
      );
  }
  return (definition) => {
    const { assignment } = definition;
    if (!isTable(definition) || !assignment.production) return assignment;
    const options = assignment.production.options.map(
      ({ parts, weight, quoted, guard, place, fields = [] }): Option => {
        const kept = fields
          .filter(({ name }) => read.get(definition)?.has(name))
          .map((field) => ({ ...field, value: writableValue(field.value) }));
        return { parts, weight, quoted, guard, place, fields: kept };
      },
    );
    return { ...assignment, production: { ...assignment.production, options } };
  };
}

/** Each rule of a grammar that has no errors, as a translator is given it. */
export function templateOf(units: Unit[], source: Resolved): TemplateEntry[] {
  const { definitions, names } = source;
  const comments = new Map(units.flatMap(commentsOf));
  const extracted = asExtracted(source);
  const describe = (name: string, rule: Definition, field?: string): string => {
    const { words, isNumber } = valuesOf(rule, field, names);
    return `${name} is ${words ? `one of: ${listed(words, VALUES_SHOWN)}` : isNumber ? 'a number' : 'any text'}.`;
  };
  const state = definitions
    .filter(({ assignment }) => isGiven(assignment))
    .map((rule) => describe(rule.name, rule));
  const testedWords = findTestedWords(source);

  return translatable(source).map((definition) => {
    const tested = definition.tests.map(({ subject }) => {
      const { target, field } = meaningOf(subject, definition.scope, names);
      return describe(subject.name, target as Definition, field);
    });
    const own = testedWords.get(definition);
    const advice = isGiven(definition.assignment)
      ? ['The program sets this rule. Translate it option for option, in order.']
      : own
        ? [`Other rules test these words of it: ${listed(own, VALUES_SHOWN)}.`]
        : [];
    return {
      text: write(extracted(definition)).replace(/(?<![ \t])[ \t]+$/, ''),
      place: definition.place,
      comment: [...(comments.get(definition.place) ?? []), ...new Set([...state, ...tested]), ...advice],
      keys: [...new Set(keysOf(definition, names))],
    };
  });
}

/** For each rule, those of its own words and fields' values that some condition names. */
function findTestedWords({ definitions, names }: Resolved): Map<Definition, Set<string>> {
  const wanted = new Map<Definition, Map<string | undefined, Set<string>>>();
  for (const { tests, scope } of definitions) {
    for (const test of tests) {
      const { target, field } = meaningOf(test.subject, scope, names);
      const words = remember(
        remember(wanted, target as Definition, () => new Map<string | undefined, Set<string>>()),
        field,
        () => new Set(),
      );
      for (const word of test.kind === 'is' ? test.values.map(({ text }) => text) : ['true']) words.add(word);
    }
  }
  const found = new Map<Definition, Set<string>>();
  for (const [target, byField] of wanted) {
    for (const outcome of outcomesOf(target, names)) {
      for (const [field, words] of byField) {
        const value = testedValue(outcome, field);
        if (value !== undefined && words.has(value))
          remember(found, outcome.rule, () => new Set()).add(
            field === undefined ? value : `${field}: ${value}`,
          );
      }
    }
  }
  return found;
}

/** The comments right above each rule, by the place of its name. */
function commentsOf({ file, statements }: Unit): [Place, string[]][] {
  const found: [Place, string[]][] = [];
  let [lines, end]: [string[], number] = [[], 0];
  for (const statement of statements) {
    const place = (statement.kind === 'assignment' && statement.extent) || statement.place;
    if (/\n[ \t]*\n/.test(file.text.slice(end, place.offset))) lines = [];
    if (statement.kind === 'assignment') found.push([statement.place, lines]);
    if (statement.kind !== 'note') lines = [];
    else for (const line of textAt(place).slice(2, -1).trim().split('\n')) lines.push(line.trim());
    end = place.end;
  }
  return found;
}

/** As it is written, but with the options of its word lists or tables in place of their paths. */
function write({ marks, place, extent, production, written }: Assignment): string {
  if (!written) return textAt(extent as Place);
  const paths = written.production as Production;
  const words = (production as Production).options.map(spellOption);
  const head = textAt({ ...place, end: paths.place.offset });
  const gsubs = textAt({ ...(extent as Place), offset: (paths.options.at(-1) as Option).place.end });
  return `${marks.map(({ name }) => `@${name} `).join('')}${head}${words.join(' |\n  ')} ${gsubs}`;
}
