import { figure } from '../../limits.js';
import type { Reporter } from '../../source/diagnostics.js';
import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { describePlace, type Place } from '../../source/source-file.js';
import { type Call, type Definition, eachTerm, type Statement, variablesOf } from './ast.js';

/** Each variable is a parameter of the production's function, and has to fit the engine's stack. */
const MOST_VARIABLES = 10_000;

export interface Production extends Definition {
  name: string;
  place: Place;
  /** The parameters, then the other variables in order of first use. */
  variables: string[];
  calls: Call[];
}

/** By name, in source order. */
export type Productions = ReadonlyMap<string, Production>;

/** Gathers the productions, and checks their names and their calls. */
export function resolve(statements: readonly Statement[], reporter: Reporter): Productions {
  const places = new Map<string, Place>();
  const productions = new Map<string, Production>();
  const described: Production[] = [];

  for (const { name, place, definition } of statements) {
    const twin = places.get(name);
    if (!twin) places.set(name, place);
    if (!definition) continue;
    const production = describe(name, place, definition);
    described.push(production);
    if (twin)
      reporter.error('duplicate-production', place, `${name} is already defined at ${describePlace(twin)}.`);
    else productions.set(name, production);
  }

  const nearMiss = nearMissFinder(places.keys());
  for (const production of described) {
    reportBadHead(production, reporter);
    for (const call of production.calls) {
      const { name, place } = call;
      const target = productions.get(name);
      if (target) reportArgumentCount(call, target, reporter);
      else if (!places.has(name))
        reporter.error(
          'unknown-production',
          place,
          `No production is called ${name}.${didYouMean(nearMiss(name))}`,
        );
    }
  }
  return productions;
}

function describe(name: string, place: Place, definition: Definition): Production {
  const variables = new Set(definition.parameters.map((parameter) => parameter.name));
  const calls: Call[] = [];
  eachTerm(definition.body, (term) => {
    if (term.kind === 'constraint') for (const variable of variablesOf(term)) variables.add(variable);
    if (term.kind !== 'call') return;
    calls.push(term);
    for (const argument of term.arguments) variables.add(argument.name);
  });
  return { ...definition, name, place, variables: [...variables], calls };
}

function reportBadHead(production: Production, reporter: Reporter): void {
  const { name, place, parameters, variables, backtracks, isOrdered } = production;
  const seen = new Set<string>();
  for (const parameter of parameters) {
    if (seen.has(parameter.name))
      reporter.error(
        'duplicate-parameter',
        parameter.place,
        `${name} has two parameters called ${parameter.name}.`,
      );
    seen.add(parameter.name);
  }
  if (variables.length > MOST_VARIABLES)
    reporter.error(
      'too-many-variables',
      place,
      `${name} has more variables than the limit of ${figure(MOST_VARIABLES)}.`,
    );
  if (isOrdered && !backtracks)
    reporter.warning(
      'idle-mark',
      place,
      `(!) does nothing without (*). Write (*)(!) to make ${name} backtrack in order.`,
    );
}

function reportArgumentCount(call: Call, { name, parameters }: Production, reporter: Reporter): void {
  if (call.arguments.length === parameters.length) return;
  const wanted = `${parameters.length} ${parameters.length === 1 ? 'argument' : 'arguments'}`;
  reporter.error(
    'argument-count',
    call.place,
    `${name} takes ${wanted}, but gets ${call.arguments.length} here.`,
  );
}
