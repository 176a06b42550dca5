// A catalogue's entries, laid over the source's rules.

import type { Naming } from '../../../model/names.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { Place } from '../../../source/source-file.js';
import type { Assignment, Option, Statement } from '../ast.js';
import { hasMark, isGiven } from '../ast.js';
import { fingerprintOf } from './fingerprint.js';
import { definitionOf } from './meanings.js';
import { optionsOf } from './outcomes.js';
import { reportReplaced } from './resolve.js';
import type { Definition, Names, Table, UnitScope } from './scopes.js';
import { isLocal } from './scopes.js';

/** One `msgstr`, and the source's rules that it translates. */
export interface Entry {
  statements: Statement[];
  covered: Definition[];
  place: Place;
}

export interface Laid {
  names: Names & Required<Pick<Names, 'replacements'>>;
  /** The translator's rules, as they are written. */
  definitions: Definition[];
  /** The entry of each rule of the locale that is not the source's. */
  entryOf: Map<Definition, Entry>;
}

export function layEntries(entries: Entry[], source: Names, locale: string, naming: Naming): Laid {
  const laid: Laid = {
    names: { globals: [source.globals[0], new NameTable('rule', naming)], replacements: new Map(), source },
    definitions: [],
    entryOf: new Map(),
  };
  for (const entry of entries) addUnit(entry, laid, locale, naming);
  return laid;
}

function addUnit(entry: Entry, { names, definitions, entryOf }: Laid, locale: string, naming: Naming): void {
  const { statements, covered } = entry;
  const { reporter } = naming;
  const [globals, added] = names.globals as [Table, Table];
  const ownLocals: Table = new NameTable('rule', naming);
  const defined = new Map<string, Definition>();
  const coveredByName = new Map(covered.map((rule) => [rule.name, rule]));
  const coveredScopes = [...new Set(covered.map(({ scope }) => scope))];
  const asksForModifiers = statements.some(({ kind }) => kind === 'modifiers');

  for (const assignment of statements.filter((each) => each.kind === 'assignment')) {
    const { name, place } = assignment;
    const twin = defined.get(name);
    if (twin) {
      reporter.error('duplicate-rule', place, alreadyDefined(name, twin));
      continue;
    }
    const original = coveredByName.get(name);
    const scopes = (original ? [original.scope, ...coveredScopes] : coveredScopes) as [
      UnitScope,
      ...UnitScope[],
    ];
    const shared = scopes.map(({ locals }) => locals[0]);
    const table = (isLocal(name) ? shared : [globals]).find((each) => each.has(name));
    const replaced = table?.get(name);
    const key = replaced?.key ?? (isLocal(name) ? `${covered[0]?.key}:${name}` : name);
    const hasModifiers = asksForModifiers || scopes[0].hasModifiers;
    const isSet = replaced !== undefined && isGiven(replaced.assignment);
    if (isGiven(assignment) && !isSet)
      reporter.error(
        'bad-mark',
        place,
        `The program does not set ${name}, and a translation cannot ask it to. Write @once in place of this mark.`,
      );
    const written = isSet ? { ...assignment, marks: replaced.assignment.marks } : assignment;
    const definition = definitionOf(written, key, {
      locals: [ownLocals, ...shared],
      hasModifiers,
      locale,
      isTranslation: true,
    });

    const owner = table ?? (isLocal(name) ? ownLocals : added);
    naming.mentions.definitions.push({ name, key: name, place, table: owner });
    const earlier = replaced ? names.replacements.get(replaced) : owner.get(name);
    if (earlier && !isSet && fingerprintOf(earlier.assignment) !== fingerprintOf(assignment))
      reportReplaced(definition, earlier, reporter);
    const taken = isSet ? optionForOption(replaced, definition, naming) : definition;
    if (replaced && taken) names.replacements.set(replaced, taken);
    else if (!replaced) owner.set(name, definition);
    for (const each of [definition, taken]) if (each) entryOf.set(each, entry);
    defined.set(name, definition);
    definitions.push(definition);
  }
}

/** A rule that the program sets keeps the source's words, weights and conditions, and takes the translator's texts and fields. */
function optionForOption(
  source: Definition,
  translated: Definition,
  { reporter }: Naming,
): Definition | undefined {
  const { production } = source.assignment;
  const texts = optionsOf(translated);
  if (!production || hasMark(source.assignment, 'number')) return undefined;
  if (texts.length !== production.options.length) {
    const message = `The program sets ${source.name}, so it is translated option for option, in order. The original has ${production.options.length}, and this has ${texts.length}.`;
    reporter.error('bad-translation', translated.place, message);
    return undefined;
  }
  const options = production.options.map((original, i): Option => {
    const { parts, fields = [], place } = texts[i] as Option;
    const { weight, guard } = original;
    const under = original.fields?.filter(({ name }) => !fields.some((each) => each.name === name)) ?? [];
    return { parts, weight, guard, quoted: true, fields: [...under, ...fields], original, place };
  });
  const assignment: Assignment = {
    ...source.assignment,
    place: translated.place,
    production: { ...production, options },
  };
  return { ...source, place: translated.place, assignment };
}
