import type { LinkedRule } from '../../model/order-rules.js';
import type { Reporter } from '../../source/diagnostics.js';
import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { describePlace } from '../../source/source-file.js';
import { type Assignment, eachProduction, type Reference } from './ast.js';

export interface Definition extends LinkedRule<Definition> {
  assignment: Assignment;
  /** The names that its own unit defines, among them the locals. */
  unit: Map<string, Definition>;
}

export interface Grammar {
  /** Without the rules that later units replace. */
  definitions: Definition[];
  globals: Map<string, Definition>;
}

export function isLocal(name: string): boolean {
  return name.startsWith('_');
}

/** The rule that `name` means inside `from`. A global name that has none is a context slot. */
export function lookUp(name: string, from: Definition, { globals }: Grammar): Definition | undefined {
  return (isLocal(name) ? from.unit : globals).get(name);
}

/** Merges the units, and links each rule to those that it uses. */
export function resolve(units: Assignment[][], reporter: Reporter): Grammar {
  const globals = new Map<string, Definition>();
  const all = units.flatMap((assignments) => defineUnit(assignments, globals, reporter));
  const definitions = all.filter((rule) => isLocal(rule.name) || globals.get(rule.name) === rule);
  const grammar = { definitions, globals };
  const nearMiss = nearMissFinder(all.map(({ name }) => name));

  function link(from: Definition, { name, place }: Reference): void {
    const target = lookUp(name, from, grammar);
    if (target) {
      from.references.push({ target, place });
      return;
    }
    const similar = nearMiss(name);
    if (isLocal(name)) {
      reporter.error('unknown-local', place, `This file has no local rule ${name}.${didYouMean(similar)}`);
    } else if (similar !== undefined && similar !== from.name) {
      const message = `No rule is called ${name}, so it is taken from the context.${didYouMean(similar)}`;
      reporter.warning('near-miss', place, message);
    }
  }

  for (const definition of all) {
    const { production } = definition.assignment;
    if (!production) continue;
    eachProduction(production, ({ options }) => {
      for (const { parts } of options) {
        for (const part of parts)
          if (typeof part !== 'string' && part.kind === 'reference') link(definition, part);
      }
    });
  }
  return grammar;
}

function defineUnit(
  assignments: Assignment[],
  globals: Map<string, Definition>,
  reporter: Reporter,
): Definition[] {
  const unit = new Map<string, Definition>();
  for (const assignment of assignments) {
    const { name, place, production } = assignment;
    const twin = unit.get(name);
    const earlier = globals.get(name);
    if (twin) {
      if (production)
        reporter.error(
          'duplicate-rule',
          place,
          `${name} is already defined at ${describePlace(twin.place)}.`,
        );
      continue;
    }
    if (earlier)
      reporter.warning(
        'replaced-rule',
        place,
        `This ${name} replaces the one at ${describePlace(earlier.place)}.`,
      );
    const definition = { name, place, assignment, unit, references: [] };
    unit.set(name, definition);
    if (!isLocal(name)) globals.set(name, definition);
  }
  return [...unit.values()];
}
