// Arguments go in as JavaScript arguments. The parameters that a production may change come back in `run.results`.

import { at, type Code, helper, join, js, lines } from '../../../emit/code.js';
import type { Call } from '../ast.js';
import { leave, type Routine, type Scope, variable } from './scope.js';
import { chargeFor } from './steps.js';

/** `Gap<n>` becomes `if (!parse_Gap(run, $n)) return false; $n = run.results[0];`. */
export function emitCall(call: Call, scope: Scope): Code[] {
  const { inlined } = call;
  if (inlined) {
    const inner = { ...scope, production: { ...scope.production, ...inlined } };
    return [chargeFor(inlined.body, inlined.place, inner), ...scope.emit(inlined.body, inner)];
  }
  const { routines, graph, exit } = scope;
  const callee = routines.get(call.name) as Routine;
  const names = call.arguments.map(({ name }) => name);
  const inputs = join([js`run`, ...names.map(variable)]);
  const isYielded = callee.isStacked && routines.get(scope.production.name)?.isStacked;
  const result = isYielded ? js`yield ${callee.declaration}(${inputs})` : invoke(callee, inputs);
  exit.isUsedByCall ||= callee.canFail;
  const statements = [
    callee.canFail ? js`if (!${isYielded ? js`(${result})` : result}) ${leave(scope)}` : js`${result};`,
  ];

  const changes = graph.changes.get(call.name) as boolean[];
  if (changes.includes(true)) statements.push(takeResults(names, changes));
  return statements.map((code) => at(call.place, code));
}

/** An expression that runs a routine to its end, and tells whether it succeeded. */
export function invoke({ declaration, isStacked }: Routine, inputs: Code): Code {
  return isStacked
    ? js`${helper('runStacked')}(run, ${declaration}(${inputs}))`
    : js`${declaration}(${inputs})`;
}

/** The statements with which a production hands back its parameters. */
export function giveResults({ production, graph }: Scope): Code[] {
  const changes = graph.changes.get(production.name) as boolean[];
  return production.parameters
    .filter((_, i) => changes[i])
    .map(({ name }, i) => js`run.results[${i}] = ${variable(name)};`);
}

function takeResults(names: readonly string[], changes: readonly boolean[]): Code {
  // A variable that is passed more than once takes the last of its copies that is bound.
  const copies = new Map<string, { values: Code[]; isChanged: boolean }>();
  let results = 0;
  for (const [i, name] of names.entries()) {
    const copy = copies.get(name) ?? { values: [], isChanged: false };
    copies.set(name, copy);
    copy.values.push(changes[i] ? js`run.results[${results++}]` : variable(name));
    copy.isChanged ||= changes[i] === true;
  }
  return lines(
    [...copies]
      .filter(([, { isChanged }]) => isChanged)
      .map(([name, { values }]) => js`${variable(name)} = ${join(values.reverse(), js` ?? `)};`),
  );
}
