import { MAX_STEPS_OPTION, RANDOM_OPTION } from '../../../emit/call-options.js';
import type { Declaration } from '../../../emit/code.js';
import { at, type Code, helper, join, js, lines, NOTHING } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { declareEntry, declareGenerator } from '../../../emit/export-types.js';
import { literal } from '../../../emit/literals.js';
import { OBSERVER } from '../../../emit/observer.js';
import { sharedByName } from '../../../emit/sharing.js';
import type { Entry } from '../../../model/exports.js';
import type { FountainGrammar } from '../analyse/index.js';
import type { Production } from '../analyse/resolve.js';
import { invoke } from './call.js';
import { emitRoutines } from './routines.js';
import type { Routine, Routines } from './scope.js';
import { emitSwitch } from './switch.js';

const START_WRITER = js`${helper('startWriter')}(${RANDOM_OPTION}, ${MAX_STEPS_OPTION})`;

export function generate({
  graph,
  generators,
  parser,
  starts,
  isObserved,
}: FountainGrammar): Map<Entry, Declaration> {
  const writers = emitRoutines(graph, 'generate', isObserved);
  const declarations = new Map([
    [parser, declareEntry(parser, emitParser(starts, emitRoutines(graph, 'parse')))],
  ]);
  for (const [entry, production] of generators) {
    const body = js`{
      const run = ${isObserved ? js`${OBSERVER}.watch(${START_WRITER})` : START_WRITER};
      ${begin(production, writers)};
      return run.text;
    }`;
    declarations.set(entry, declareGenerator(entry, body));
  }
  return declarations;
}

function emitParser(all: FountainGrammar['starts'], routines: Routines): Code {
  const cases = all.map((production) => ({
    value: literal(production.name),
    statements: [
      at(production.place, js`return ${helper('finishReader')}(run, ${begin(production, routines)});`),
    ],
  }));
  const unknown = { statements: [js`throw ${helper('unknownProduction')}(options?.start);`] };
  return js`(text, context, options) => {
    const run = ${helper('startReader')}(text, ${MAX_STEPS_OPTION});
    ${emitSwitch(js`options?.start ?? ${literal(all[0].name)}`, [...cases, unknown])}
  }`;
}

/** An expression that runs a production with the context as its variables. */
function begin({ name, variables }: Production, routines: Routines): Code {
  const values = [js`run`, ...variables.map((name) => initialValue(name))];
  const inputs =
    values.length <= 2 ? join(values) : lines([NOTHING, ...values.map((value) => js`  ${value},`), NOTHING]);
  return invoke(routines.get(name) as Routine, inputs);
}

const initialValue = sharedByName(
  (key: string) => js`${helper('initialVariable')}(${contextValue(js`context`, key)}, ${literal(key)})`,
);
