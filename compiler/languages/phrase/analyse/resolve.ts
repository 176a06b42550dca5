import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { LinkedRule } from '../../../model/order-rules.js';
import { orderRules } from '../../../model/order-rules.js';
import { remember } from '../../../remember.js';
import { MODIFIER_NAMES } from '../../../sampler/modifiers.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { partAt } from '../../../source/embedded.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import { baseName, describePlace } from '../../../source/source-file.js';
import type { Reference } from '../ast.js';
import type { Unit } from '../parse/index.js';
import { definitionOf, meaningOf, usesOf } from './meanings.js';
import { explainInlineNumber } from './report-suspicious-text.js';
import type { Definition, Names, Table, UnitScope } from './scopes.js';
import { isLocal, lookUp } from './scopes.js';

export interface Resolved {
  /** Without the rules that later units replace. */
  definitions: Definition[];
  names: Names;
}

const nearModifier = nearMissFinder(MODIFIER_NAMES);

/** The keys of the context that a rule's own text reads. */
export function keysOf({ references, scope }: Definition, names: Names): string[] {
  const meanings = references.filter(({ isBare }) => !isBare).map((each) => meaningOf(each, scope, names));
  return meanings.filter(({ name, target }) => !target && !isLocal(name)).map(({ name }) => name);
}

/** Notes a rule's uses for the editor. Gives those in its texts that are no rule's, with their names less any modifiers. */
export function mentionUses(definition: Definition, names: Names): [Reference, string][] {
  return usesOf(definition, names).flatMap((reference): [Reference, string][] => {
    const { name, table, target } = meaningOf(reference, definition.scope, names);
    table.resolve(name, partAt(reference.place, reference.isBare ? 0 : 1, name.length));
    return target || reference.isBare ? [] : [[reference, name]];
  });
}

/** Merges the units, which are written in that locale. */
export function resolve(units: Unit[], locale: string, job: Job): Resolved {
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

  const all = units.flatMap((unit) => defineUnit(unit, prefixOf(unit), locale, globals, job));
  for (const definition of all)
    for (const [reference] of mentionUses(definition, names))
      reportUnknown(reference, definition, names, job.reporter);
  return {
    definitions: all.filter((each) => lookUp(each.name, each.scope, names).target === each),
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
  const { name } = meaningOf(reference, scope, names);
  if (/^(?:\d*d\d+|\d+\.\.\d+)$/.test(name)) {
    reporter.warning('suspicious-text', place, explainInlineNumber(name));
    return true;
  }
  const modified = meaningOf({ name }, { ...scope, hasModifiers: true }, names);
  const similar = modified.target ? undefined : similarName(name, scope, names);
  const hint = modified.target
    ? ` To apply .${modified.modifiers.join('.')} to ${modified.name}, put @modifiers on a line of its own.`
    : '';
  const fix = suggestion(name, similar);
  const stem = [...name.matchAll(/\./g)]
    .map(({ index }) => name.slice(0, index))
    .findLast((each) => (lookUp(each, scope, names).target ?? from) !== from);
  if (isLocal(name)) {
    reporter.error('unknown-local', place, `This file has no local rule ${name}.${hint}`, fix);
  } else if ((hint || fix) && similar !== from.name) {
    const code = modified.target ? 'modifiers-off' : 'near-miss';
    reporter.warning(code, place, `No rule is called ${name}, so it is taken from the context.${hint}`, fix);
  } else if (stem !== undefined) {
    // A rule that could not be read has an error of its own, and may well have the field.
    if (!lookUp(stem, scope, names).target?.assignment.production) return true;
    const message = `${stem} is a rule, but has no form ${name.slice(stem.length + 1)}, so ${name} is taken from the context. Give its options that field, as in "word" (${name.slice(stem.length + 1)}: …).`;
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
  locale: string,
  globals: Table,
  job: Job,
): Definition[] {
  const locals: Table = new NameTable('rule', job);
  const scope: UnitScope = {
    locals: [locals],
    hasModifiers: statements.some(({ kind }) => kind === 'modifiers'),
    locale,
    isTranslation: false,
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
    for (const use of usesOf(definition, names)) {
      const { target } = meaningOf(use, definition.scope, names);
      if (target) references.push({ target: link(target), place: use.place });
    }
  }
  return orderRules(request, reporter).map(({ definition }) => definition);
}
