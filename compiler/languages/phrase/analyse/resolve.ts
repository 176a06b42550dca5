import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { LinkedRule } from '../../../model/order-rules.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { didYouMean } from '../../../source/near-miss.js';
import { describePlace, partOf } from '../../../source/source-file.js';
import type { Assignment, Reference } from '../ast.js';
import { eachProduction } from '../ast.js';

export interface Definition extends LinkedRule<Definition> {
  assignment: Assignment;
  /** The table in which a name is looked up from here. A global name that is not in it is a context slot. */
  tableFor(name: string): NameTable<Definition>;
}

export interface Resolved {
  /** Without the rules that later units replace. */
  definitions: Definition[];
  globals: NameTable<Definition>;
}

export function isLocal(name: string): boolean {
  return name.startsWith('_');
}

/** Merges the units, and links each rule to those that it uses. */
export function resolve(units: Assignment[][], job: Job): Resolved {
  const globals = new NameTable<Definition>('rule', job);
  const all = units.flatMap((assignments) => defineUnit(assignments, globals, job));
  for (const definition of all) {
    eachProduction(definition.assignment.production, ({ options }) => {
      for (const { parts } of options) {
        for (const part of parts)
          if (typeof part !== 'string' && part.kind === 'reference') link(definition, part, job.reporter);
      }
    });
  }
  return { definitions: all.filter((rule) => rule.tableFor(rule.name).get(rule.name) === rule), globals };
}

function link(from: Definition, { name, place }: Reference, reporter: Reporter): void {
  const target = from.tableFor(name).resolve(name, partOf(place, 1, name.length));
  if (target) {
    from.references.push({ target, place });
    return;
  }
  // The slip may be in the underscore.
  const similar =
    from.tableFor(name).nearMiss(name) ?? from.tableFor(isLocal(name) ? '' : '_').nearMiss(name);
  if (isLocal(name)) {
    reporter.error('unknown-local', place, `This file has no local rule ${name}.${didYouMean(similar)}`);
  } else if (similar !== undefined && similar !== from.name) {
    reporter.warning(
      'near-miss',
      place,
      `No rule is called ${name}, so it is taken from the context.${didYouMean(similar)}`,
    );
  }
}

function defineUnit(assignments: Assignment[], globals: NameTable<Definition>, job: Job): Definition[] {
  const locals = new NameTable<Definition>('rule', job);
  const tableFor = (name: string): NameTable<Definition> => (isLocal(name) ? locals : globals);
  return assignments.map((assignment) => {
    const { name, place, production } = assignment;
    const definition: Definition = { name, place, assignment, tableFor, references: [] };
    const earlier = tableFor(name).define(name, definition);
    if (earlier?.tableFor === tableFor) {
      if (production) job.reporter.error('duplicate-rule', place, alreadyDefined(name, earlier));
    } else if (earlier) {
      job.reporter.warning(
        'replaced-rule',
        place,
        `This ${name} replaces the one at ${describePlace(earlier.place)}.`,
      );
      globals.set(name, definition);
    }
    return definition;
  });
}
