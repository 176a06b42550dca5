import { figure } from '../../../limits.js';
import type { Job } from '../../../model/job.js';
import type { Named } from '../../../model/names.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import { partOf } from '../../../source/source-file.js';
import type { Call, Definition, Statement } from '../ast.js';
import { eachTerm } from '../ast.js';

/** Each variable is a parameter of the production's function, and has to fit the engine's stack. */
const MOST_VARIABLES = 10_000;

export interface Production extends Definition {
  name: string;
  place: Place;
  /** The parameters, then the other variables in order of first use. */
  variables: string[];
  calls: Call[];
  /** After a syntax error, its parameters are in doubt. */
  isBroken: boolean;
}

/** By name, in source order. */
export type Productions = NameTable<Production>;

const UNREAD: Definition = { parameters: [], backtracks: false, isOrdered: false, body: [] };

/** Gathers the productions, and checks their names and their calls. */
export function resolve(statements: readonly Statement[], job: Job): Productions {
  const { reporter } = job;
  const productions: Productions = new NameTable('rule', job);
  const all = statements.map((statement) => describe(statement, job));
  for (const production of all) {
    const twin = productions.define(production.name, production);
    if (twin && !production.isBroken)
      reporter.error('duplicate-production', production.place, alreadyDefined(production.name, twin));
  }
  for (const production of all) {
    reportBadHead(production, reporter);
    for (const call of production.calls) {
      const { name, place } = call;
      const target = productions.resolve(name, partOf(place, 0, name.length));
      if (!target)
        reporter.error(
          'unknown-production',
          place,
          `No production is called ${name}.`,
          productions.suggest(name),
        );
      else if (!target.isBroken) reportArgumentCount(call, target, reporter);
    }
  }
  return productions;
}

/** A variable is defined where it first stands. */
function describe({ name, place, definition = UNREAD }: Statement, job: Job): Production {
  const variables = new NameTable<Named>('variable', job);
  const use = (name: string, place: Place): unknown =>
    variables.has(name) ? variables.resolve(name, place) : variables.define(name, { place });
  for (const parameter of definition.parameters) {
    if (!variables.define(parameter.name, parameter)) continue;
    job.reporter.error(
      'duplicate-parameter',
      parameter.place,
      `${name} has two parameters called ${parameter.name}.`,
    );
  }
  const calls: Call[] = [];
  eachTerm(definition.body, (term) => {
    if (term.kind === 'call') calls.push(term);
    if (term.kind === 'constraint') use(term.variable, term.variablePlace);
    const others = term.kind === 'call' ? term.arguments : term.kind === 'constraint' ? [term.operand] : [];
    for (const other of others) if (other.kind === 'variable') use(other.name, other.place);
  });
  return {
    ...definition,
    name,
    place,
    variables: [...variables.keys()],
    calls,
    isBroken: definition === UNREAD,
  };
}

function reportBadHead(
  { name, place, variables, backtracks, isOrdered }: Production,
  reporter: Reporter,
): void {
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
