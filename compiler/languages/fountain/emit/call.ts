// Arguments go in as JavaScript arguments. The parameters that a production may change come back in `run.results`.
import { at, type Code, helper, join, js } from '../../../emit/code.js';
import type { Call } from '../ast.js';
import { leave, type Routine, type Scope, variable } from './scope.js';

/** `Gap<n>` becomes `if (!parse_Gap(run, $n)) return false; $n = run.results[0];`. */
export function emitCall(call: Call, scope: Scope): Code[] {
  const callee = scope.routines.get(call.name) as Routine;
  const { isStacked } = scope.routines.get(scope.production.name) as Routine;
  const result = invoke(
    callee,
    call.arguments.map(({ name }) => variable(name)),
    { canYield: isStacked },
  );
  scope.exit.isUsedByCall ||= callee.canFail;
  const isYielded = isStacked && callee.isStacked;
  const statement = callee.canFail
    ? js`if (!${isYielded ? js`(${result})` : result}) ${leave(scope)}`
    : js`${result};`;
  return [statement, ...takeResults(call, scope)].map((code) => at(call.place, code));
}

/** An expression that runs a routine, and tells whether it succeeded. */
export function invoke(
  { declaration, isStacked }: Routine,
  values: readonly Code[],
  { canYield = false, onLines = false },
): Code {
  const inputs = [js`run`, ...values];
  const call = onLines
    ? js`${declaration}(
        ${join(inputs, js`,\n`)},
      )`
    : js`${declaration}(${join(inputs)})`;
  if (!isStacked) return call;
  return canYield ? js`yield ${call}` : js`${helper('runStacked')}(run, ${call})`;
}

/** The statements with which a production hands back its parameters. */
export function giveResults({ production, plan }: Scope): Code[] {
  const changes = plan.changes.get(production.name) as boolean[];
  return production.parameters
    .filter((_, i) => changes[i])
    .map(({ name }, i) => js`run.results[${i}] = ${variable(name)};`);
}

function takeResults(call: Call, { plan }: Scope): Code[] {
  const changes = plan.changes.get(call.name) as boolean[];
  // A variable that is passed more than once takes the last of its copies that is bound.
  const copies = new Map<string, { values: Code[]; isChanged: boolean }>();
  let results = 0;
  for (const [i, { name }] of call.arguments.entries()) {
    const copy = copies.get(name) ?? { values: [], isChanged: false };
    copies.set(name, copy);
    copy.values.push(changes[i] ? js`run.results[${results++}]` : variable(name));
    copy.isChanged ||= changes[i] === true;
  }
  return [...copies]
    .filter(([, { isChanged }]) => isChanged)
    .map(([name, { values }]) => js`${variable(name)} = ${join(values.reverse(), js` ?? `)};`);
}
