import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { LinkedRule } from '../../../model/order-rules.js';
import { orderRules } from '../../../model/order-rules.js';
import { remember } from '../../../remember.js';
import type { ModifierName } from '../../../sampler/modifiers.js';
import { isModifierName, MODIFIER_NAMES } from '../../../sampler/modifiers.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { partAt } from '../../../source/embedded.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import { baseName, describePlace } from '../../../source/source-file.js';
import type { Assignment, Reference } from '../ast.js';
import { eachProduction } from '../ast.js';
import type { Unit } from '../parse/index.js';

export type Table = NameTable<Definition>;

/** What the rules of one unit share. */
export interface UnitScope {
  /** Where a local name is looked up, in order. */
  locals: [Table, ...Table[]];
  hasModifiers: boolean;
}

export interface Definition {
  name: string;
  /** No other rule has it at the same time. Memories store it, so how it is made may never change. */
  key: string;
  place: Place;
  assignment: Assignment;
  scope: UnitScope;
  references: Reference[];
}

/** What the names mean, in the source or in one locale. */
export interface Names {
  /** Where a global name is looked up, in order. One that is in none is a key of the context. */
  globals: [Table, ...Table[]];
  replacements?: Map<Definition, Definition>;
}

export interface Resolved {
  /** Without the rules that later units replace. */
  definitions: Definition[];
  names: Names;
}

interface Meaning {
  /** Without the modifiers. */
  name: string;
  table: Table;
  target: Definition | undefined;
  modifiers: ModifierName[];
}

const nearModifier = nearMissFinder(MODIFIER_NAMES);

export function isLocal(name: string): boolean {
  return name.startsWith('_');
}

export function definitionOf(assignment: Assignment, key: string, scope: UnitScope): Definition {
  const references: Reference[] = [];
  eachProduction(assignment.production, ({ options }) => {
    for (const { parts } of options) {
      for (const part of parts)
        if (typeof part !== 'string' && part.kind === 'reference') references.push(part);
    }
  });
  return { name: assignment.name, key, place: assignment.place, assignment, scope, references };
}

/** The longest start of `written` that is a rule wins over the modifiers after it. */
export function meaningOf(written: string, { locals, hasModifiers }: UnitScope, names: Names): Meaning {
  const tables = isLocal(written) ? locals : names.globals;
  const modifiers: ModifierName[] = [];
  for (let name = written; ; ) {
    const table = tables.find((each) => each.has(name)) ?? tables[0];
    const found = table.get(name);
    const dot = found || !hasModifiers ? -1 : name.lastIndexOf('.');
    const last = name.slice(dot + 1);
    if (dot < 1 || !isModifierName(last)) {
      return { name, table, target: found && (names.replacements?.get(found) ?? found), modifiers };
    }
    modifiers.unshift(last);
    name = name.slice(0, dot);
  }
}

/** The keys of the context that a rule's own text reads. */
export function keysOf({ references, scope }: Definition, names: Names): string[] {
  const meanings = references.map(({ name }) => meaningOf(name, scope, names));
  return meanings.filter(({ name, target }) => !target && !isLocal(name)).map(({ name }) => name);
}

/** Notes a reference for the editor, and gives its meaning. */
export function mention({ name, place }: Reference, scope: UnitScope, names: Names): Meaning {
  const meaning = meaningOf(name, scope, names);
  meaning.table.resolve(meaning.name, partAt(place, 1, meaning.name.length));
  return meaning;
}

/** Merges the units. */
export function resolve(units: Unit[], job: Job): Resolved {
  const globals: Table = new NameTable('rule', job);
  const names: Names = { globals: [globals] };
  const namesakes = new Map<string, number>();

  /** What sets a file's locals apart. Folders differ among machines, so files of one name are counted. */
  function prefixOf({ file }: Unit): string {
    if (file === job.sources[0]) return '';
    const name = baseName(file.filename);
    const count = (namesakes.get(name) ?? 0) + 1;
    namesakes.set(name, count);
    return count > 1 ? `${name}/${count}/` : `${name}/`;
  }

  const all = units.flatMap((unit) => defineUnit(unit, prefixOf(unit), globals, job));
  for (const definition of all) {
    for (const reference of definition.references) {
      if (!mention(reference, definition.scope, names).target)
        reportUnknown(reference, definition, names, job.reporter);
    }
  }
  return {
    definitions: all.filter((each) => meaningOf(each.name, each.scope, names).target === each),
    names,
  };
}

/** For a reference that is no rule's. Tells whether there was something to say. */
export function reportUnknown(
  reference: Reference,
  from: Definition,
  names: Names,
  reporter: Reporter,
): boolean {
  const { place } = reference;
  const { scope } = from;
  const { name } = meaningOf(reference.name, scope, names);
  const modified = meaningOf(name, { ...scope, hasModifiers: true }, names);
  const similar = modified.target ? undefined : similarName(name, scope, names);
  const hint = modified.target
    ? ` To apply .${modified.modifiers.join('.')} to ${modified.name}, put @modifiers on a line of its own.`
    : '';
  const fix = suggestion(name, similar);
  const stem = [...name.matchAll(/\./g)]
    .map(({ index }) => name.slice(0, index))
    .findLast((each) => (meaningOf(each, scope, names).target ?? from) !== from);
  if (isLocal(name)) {
    reporter.error('unknown-local', place, `This file has no local rule ${name}.${hint}`, fix);
  } else if ((hint || fix) && similar !== from.name) {
    const code = modified.target ? 'modifiers-off' : 'near-miss';
    reporter.warning(code, place, `No rule is called ${name}, so it is taken from the context.${hint}`, fix);
  } else if (stem !== undefined) {
    const message = `${stem} is a rule, but has no form ${name.slice(stem.length + 1)}, so ${name} is taken from the context. To add that form, write a rule ${name} = …`;
    reporter.warning('near-miss', place, message);
  } else return false;
  return true;
}

/** The slip may be in the name, in its underscore, or in a modifier. */
function similarName(name: string, scope: UnitScope, names: Names): string | undefined {
  const tables = isLocal(name) ? [...scope.locals, ...names.globals] : [...names.globals, ...scope.locals];
  const similar = tables.reduce<string | undefined>(
    (found, table) => found ?? table.nearMiss(name),
    undefined,
  );
  const dot = scope.hasModifiers ? name.lastIndexOf('.') : -1;
  const modifier = dot > 0 ? nearModifier(name.slice(dot + 1)) : undefined;
  return similar ?? (modifier && `${name.slice(0, dot)}.${modifier}`);
}

function defineUnit(
  { statements, assignments }: Unit,
  prefix: string,
  globals: Table,
  job: Job,
): Definition[] {
  const locals: Table = new NameTable('rule', job);
  const scope: UnitScope = {
    locals: [locals],
    hasModifiers: statements.some(({ kind }) => kind === 'modifiers'),
  };
  return assignments.map((assignment) => {
    const { name, place, production } = assignment;
    const definition = definitionOf(assignment, isLocal(name) ? prefix + name : name, scope);
    const earlier = (isLocal(name) ? locals : globals).define(name, definition);
    if (earlier?.scope === scope) {
      if (production) job.reporter.error('duplicate-rule', place, alreadyDefined(name, earlier));
    } else if (earlier) {
      reportReplaced(definition, earlier, job.reporter);
      globals.set(name, definition);
    }
    return definition;
  });
}

export function reportReplaced({ name, place }: Definition, earlier: Definition, reporter: Reporter): void {
  reporter.warning(
    'replaced-rule',
    place,
    `This ${name} replaces the one at ${describePlace(earlier.place)}.`,
  );
}

interface Linked extends LinkedRule<Linked> {
  definition: Definition;
}

/** The rules and all that they use, each after those that it uses, less any that lead into a cycle. */
export function inOrder(
  rules: Definition[],
  required: Definition[],
  names: Names,
  reporter: Reporter,
): Definition[] {
  const linked = new Map<Definition, Linked>();
  const link = (rule: Definition): Linked =>
    remember(linked, rule, () => ({ name: rule.name, place: rule.place, definition: rule, references: [] }));
  const request = { rules: rules.map(link), required: required.map(link) };
  for (const { definition, references } of linked.values()) {
    for (const { name, place } of definition.references) {
      const { target } = meaningOf(name, definition.scope, names);
      if (target) references.push({ target: link(target), place });
    }
  }
  return orderRules(request, reporter).map(({ definition }) => definition);
}
