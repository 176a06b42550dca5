// Notes the fields and the tested words for the editor, as a `NameTable` does the rules.

import type { About, Named, Naming } from '../../../model/names.js';
import { NameTable } from '../../../model/names.js';
import { pluralFormsOf } from '../../../model/plural-rules.js';
import { remember } from '../../../remember.js';
import { isCatalogue } from '../../../source/catalogue-header.js';
import { partAt, textAt } from '../../../source/embedded.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import type { Value } from '../ast.js';
import { hasMark, isGiven, isRemembered, literalOf } from '../ast.js';
import { quote, quoteValue, quoteValueInCell } from '../quote-value.js';
import { isColumn, placeOfValue } from './field-values.js';
import { meaningOf, usesOf } from './meanings.js';
import { listed } from './needs.js';
import { fieldsOf, optionsOf, valuesOf, withAliases } from './outcomes.js';
import type { Definition, Names, Table } from './scopes.js';

/** Rules as they stand in one file or in the `msgid`s or `msgstr`s of one catalogue, and what their names mean. */
export interface Written {
  definitions: Definition[];
  names: Names;
}

/** A field or a value. */
interface Part extends Named {
  name: string;
  owners: Set<string>;
}

/** A test of words. */
interface Tested {
  target: Definition;
  field: string | undefined;
  values: Value[];
  names: Names;
  spell: Spell;
}

type Spell = (word: string) => string;

const asOption: Spell = (word) => (/[|~}]|^["'`]|^\s|\s$/.test(word) ? quote(word) : word);
const asFieldValue: Spell = (word) => (/[,()|~{}]|^\s|\s$/.test(word) ? `"${word}"` : word);

/** `all` starts with the source. */
export function mentionPicks(all: Written[], naming: Naming): void {
  mentionFields(all, naming);
  mentionValues(all, naming);
  const tables = new Set<Table>(
    all.flatMap(({ definitions, names }) => [
      ...names.globals,
      ...definitions.flatMap(({ scope }) => scope.locals),
    ]),
  );
  const writtenIn = (file: SourceFile | undefined): Written =>
    all.find(({ definitions: [first] }) => first?.scope.isTranslation && first.place.file === file) ??
    (all[0] as Written);
  for (const table of tables) table.describedBy((rule, from) => describe(rule, writtenIn(from)));
}

/** A `msgid` only repeats what the source defines. */
function note(table: NameTable<Part>, name: string, place: Place, rule: Definition, owner = rule.name): void {
  const written = table.kind === 'field' ? textAt(place) : name;
  if (!rule.scope.isTranslation && isCatalogue(place.file.filename)) table.resolve(name, place, written);
  else table.define(name, { name, place, owners: new Set() }, written);
  table.get(name)?.owners.add(owner);
}

/** Fields of one name are one thing, since a rule passes on those of others. */
function mentionFields(all: Written[], naming: Naming): void {
  const table = new NameTable<Part>('field', naming);
  const headers = new Map<Place, string>();
  for (const { definitions, names } of all) {
    for (const definition of definitions) {
      for (const option of optionsOf(definition)) {
        for (const field of option.fields ?? []) {
          if (headers.has(field.place)) continue;
          if (isColumn(field, option)) headers.set(field.place, field.name);
          note(table, field.name, field.place, definition);
        }
      }
      for (const use of usesOf(definition, names)) {
        if (!use.name.includes('.')) continue;
        const { name, field } = meaningOf(use, definition.scope, names);
        if (field !== undefined)
          table.resolve(field, partAt(use.place, name.length + (use.isBare ? 1 : 2), field.length));
      }
    }
  }

  const columns = new Set(headers.values());
  table.respell = ({ key: old, place }, typed) => {
    const key = columns.has(old) ? typed.toLowerCase().replace(/\s+/g, '_') : typed;
    const name = headers.has(place) ? typed : key;
    return { key, name, text: name };
  };
  table.describedBy(({ name, owners }) => ({
    owners: [...owners],
    values() {
      const fields = all
        .flatMap(({ definitions }) => definitions.flatMap(optionsOf))
        .flatMap((option) => option.fields?.find((each) => each.name === name) ?? []);
      return [...new Set(fields.map(({ value }) => value))];
    },
  }));
}

/** A rule that the program sets counts as tested, for no word. */
function testsOfWords({ definitions, names }: Written): Tested[] {
  return definitions.flatMap((rule) => {
    const spell = rule.assignment.written ? quoteValueInCell : quoteValue;
    const tests = rule.tests.flatMap((test): Tested[] => {
      const { target, field } = meaningOf(test.subject, rule.scope, names);
      return test.kind === 'is' && target ? [{ target, field, values: test.values, names, spell }] : [];
    });
    if (isGiven(rule.assignment) && !isCatalogue(rule.place.file.filename))
      tests.push({ target: rule, field: undefined, values: [], names, spell });
    return tests.filter(({ target, field }) => !valuesOf(target, field, names).isNumber);
  });
}

/** The words of a tested rule share a table with those of the rules that it passes on, and with their translations. */
function tablesByRule(tests: Tested[], newTable: () => NameTable<Part>): Map<string, NameTable<Part>> {
  const tables = new Map<string, NameTable<Part>>();
  const ofRules = tests.filter(({ field }) => field === undefined);
  for (const [target, names] of new Map(ofRules.map((test) => [test.target, test.names]))) {
    const keys = withAliases(target, names).map(({ key }) => key);
    const earlier = new Set(keys.flatMap((key) => tables.get(key) ?? []));
    const [table = newTable()] = earlier;
    if (earlier.size > 1) for (const [key, each] of tables) if (earlier.has(each)) tables.set(key, table);
    for (const key of keys) tables.set(key, table);
  }
  return tables;
}

function mentionValues(all: Written[], naming: Naming): void {
  const tests = all.flatMap(testsOfWords);
  if (tests.length === 0) return;
  /** For the places that have no quotes. */
  const spellings = new Map<Place, Spell>();
  const newTable = (): NameTable<Part> => {
    const table = new NameTable<Part>('value', naming).describedBy(({ owners }) => ({ owners: [...owners] }));
    table.respell = ({ place }, name) => ({ key: name, name, text: spellings.get(place)?.(name) ?? name });
    return table;
  };
  const byRule = tablesByRule(tests, newTable);
  const byField = new Map<string, NameTable<Part>>();
  for (const { field } of tests) if (field !== undefined) remember(byField, field, newTable);

  for (const definition of all.flatMap(({ definitions }) => definitions)) {
    const { name, key, scope, assignment } = definition;
    // A translator's texts for the program's words are not those words.
    const table = scope.isTranslation && isGiven(assignment) ? undefined : byRule.get(key);
    for (const option of optionsOf(definition)) {
      const word = table && literalOf(option);
      const at = word ? textAt(option.place).indexOf(word) : -1;
      if (table && word && at >= 0) {
        const place = partAt(option.place, at, word.length);
        if (!option.quoted) spellings.set(place, asOption);
        note(table, word, place, definition);
      }
      for (const field of option.fields ?? []) {
        const values = byField.get(field.name);
        // A field's name alone says `true`, and a table may say TRUE.
        const found = values && !/^(?:true|false|)$/.test(field.value) && placeOfValue(field, option);
        if (!values || !found) continue;
        if (!found.isQuoted) spellings.set(found.place, asFieldValue);
        note(values, field.value, found.place, definition, `${name}.${field.name}`);
      }
    }
  }
  for (const { values, target, field, spell } of tests) {
    const table = field === undefined ? byRule.get(target.key) : byField.get(field);
    for (const { text, place, isQuoted } of values) {
      if (!isQuoted) spellings.set(place, spell);
      if (table?.has(text)) table.resolve(text, place);
    }
  }
}

function describe(rule: Definition, { definitions, names }: Written): About {
  const { assignment } = rule;
  const own = names.replacements?.get(rule) ?? rule;
  const { locale } = (definitions[0] ?? rule).scope;
  return {
    ...(isGiven(assignment) && {
      type: hasMark(assignment, 'number')
        ? 'number'
        : listed(optionsOf(rule).map((option) => literalOf(option) ?? '')),
      note: hasMark(assignment, 'context') ? 'The program sets it.' : 'The program may set it.',
    }),
    isRemembered: isRemembered(own.assignment),
    fields: () => [...fieldsOf(own, names)],
    values(field) {
      const { words = [], isNumber } = valuesOf(own, field, names);
      return [...words, ...(isNumber ? pluralFormsOf(locale) : [])];
    },
  };
}
