// Notes the fields and the tested words for the editor, as a `NameTable` does the rules.

import type { About, Named, Naming } from '../../../model/names.js';
import { NameTable } from '../../../model/names.js';
import { pluralFormsOf } from '../../../model/plural-rules.js';
import { partAt, textAt } from '../../../source/embedded.js';
import type { Place } from '../../../source/source-file.js';
import { hasMark, isGiven, isRemembered, literalOf } from '../ast.js';
import { meaningOf, usesOf } from './meanings.js';
import { listed } from './needs.js';
import { fieldsOf, optionsOf, valuesOf, withAliases } from './outcomes.js';
import type { Definition, Names, Table } from './scopes.js';

/** Rules as they stand in one file or in the `msgid`s or `msgstr`s of one catalogue, and what their names mean. */
export interface Written {
  definitions: Definition[];
  names: Names;
}

export function mentionPicks(all: Written[], naming: Naming): void {
  mentionFields(all, naming);
  mentionValues(all, naming);
  const tables = new Set<Table>(
    all.flatMap(({ definitions, names }) => [
      ...names.globals,
      ...definitions.flatMap(({ scope }) => scope.locals),
    ]),
  );
  for (const table of tables) table.describedBy((rule) => describe(rule, all));
}

/** Fields of one name are one thing, since a rule passes on those of others. */
function mentionFields(all: Written[], naming: Naming): void {
  const table = new NameTable<Named>('field', naming);
  const noted = new Set<Place>();
  for (const { definitions, names } of all) {
    for (const definition of definitions) {
      for (const { fields = [] } of optionsOf(definition))
        for (const field of fields)
          if (noted.size < noted.add(field.place).size) table.define(field.name, field, textAt(field.place));
      for (const use of usesOf(definition, names)) {
        const { name, field } = use.name.includes('.')
          ? meaningOf(use, definition.scope, names)
          : { name: '', field: undefined };
        if (field !== undefined)
          table.resolve(field, partAt(use.place, name.length + (use.isBare ? 1 : 2), field.length));
      }
    }
  }
}

/** The words of a tested rule share a table with those of the rules that it passes on, and with their translations. */
function mentionValues(all: Written[], naming: Naming): void {
  const tests = all.flatMap(({ definitions, names }) =>
    definitions.flatMap(({ tests: own, scope }) =>
      own.flatMap((test) => {
        const { target, field } = meaningOf(test.subject, scope, names);
        const isOfWords =
          test.kind === 'is' && target && field === undefined && !valuesOf(target, field, names).isNumber;
        return isOfWords ? { values: test.values, target, names } : [];
      }),
    ),
  );
  const tables = new Map<string, NameTable<Named>>();
  for (const [target, names] of new Map(tests.map((test) => [test.target, test.names]))) {
    const keys = withAliases(target, names).map(({ key }) => key);
    const earlier = new Set(keys.flatMap((key) => tables.get(key) ?? []));
    const table = new NameTable<Named>('value', naming);
    for (const [key, each] of tables) if (earlier.has(each)) tables.set(key, table);
    for (const key of keys) tables.set(key, table);
  }

  for (const definition of all.flatMap(({ definitions }) => definitions)) {
    const { key, scope, assignment } = definition;
    // A translator's texts for the program's words are not those words.
    const table = scope.isTranslation && isGiven(assignment) ? undefined : tables.get(key);
    for (const option of table ? optionsOf(definition) : []) {
      const word = literalOf(option);
      const at = word ? textAt(option.place).indexOf(word) : -1;
      if (word && at >= 0) table?.define(word, { place: partAt(option.place, at, word.length) });
    }
  }
  for (const { values, target } of tests) {
    const table = tables.get(target.key);
    for (const { text, place } of values) if (table?.has(text)) table.resolve(text, place);
  }
}

/** What holds of a rule in any locale. */
function describe(rule: Definition, all: Written[]): About {
  const forms = [...new Set(all.map(({ names }) => names))].map((names) => ({
    names,
    own: names.replacements?.get(rule) ?? rule,
  }));
  const locales = new Set(all.flatMap(({ definitions }) => definitions[0]?.scope.locale ?? []));
  const values = (field?: string): string[] => [
    ...new Set(
      forms.flatMap(({ own, names }) => {
        const { words = [], isNumber } = valuesOf(own, field, names);
        return isNumber ? [...locales].flatMap(pluralFormsOf) : [...words];
      }),
    ),
  ];
  return {
    ...(isGiven(rule.assignment) && {
      type: hasMark(rule.assignment, 'number')
        ? 'number'
        : listed(optionsOf(rule).map((option) => literalOf(option) ?? '')),
    }),
    isRemembered: forms.some(({ own }) => isRemembered(own.assignment)),
    fields: () => [...new Set(forms.flatMap(({ own, names }) => [...fieldsOf(own, names)]))],
    values,
  };
}
