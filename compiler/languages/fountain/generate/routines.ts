// Turns each production into a function, and decides which of them need an explicit stack.

import { type Code, declareFunction, helper, join, js, lines, NOTHING, ts } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import { OBSERVER, ruleSite } from '../../../emit/observer.js';
import type { Place } from '../../../source/source-file.js';
import type { CallGraph, Group } from '../analyse/calls.js';
import type { Production } from '../analyse/resolve.js';
import type { Term } from '../ast.js';
import { giveResults } from './call.js';
import { type Direction, type Routine, type Routines, type Scope, VALUE, variable } from './scope.js';
import { emitSequence } from './sequence.js';
import { chargeFor } from './steps.js';

// Sizes are in slots of 8 bytes. An engine's own stack has about 120,000.
const EMPTY_FRAME = 16;
const MOST_ENGINE_STACK = 20_000;
const MOST_EXPLICIT_STACK = 32_000_000;
const DEEPEST = 1_000_000;

const RUN_TYPES: Record<Direction, Code> = {
  generate: helper('FountainWriter'),
  parse: helper('FountainReader'),
};

export function emitRoutines(graph: CallGraph, direction: Direction, isObserved = false): Routines {
  const routines = new Map<string, Routine>();
  for (const group of graph.groups) emitGroup(group, { graph, direction, isObserved, routines });
  return routines;
}

type Setting = Pick<Scope, 'graph' | 'direction' | 'isObserved'> & { routines: Map<string, Routine> };

function emitGroup({ members, isRecursive }: Group, setting: Setting): void {
  const { direction, routines } = setting;
  // The members themselves have no routines yet.
  const callees = members.flatMap(({ calls }) => calls.flatMap(({ name }) => routines.get(name) ?? []));
  const isStacked = isRecursive || callees.some(({ stackUse }) => stackUse > MOST_ENGINE_STACK);

  const own = members.map(({ name, place }) => {
    const declaration = declareFunction(`${direction}_${name}`, NOTHING, { place });
    const routine = { declaration, isStacked, canFail: true, stackUse: 0 };
    routines.set(name, routine);
    return routine;
  });
  const frame = members.reduce((most, member) => Math.max(most, emitRoutine(member, setting)), 0);
  // A call that is yielded takes the place of its caller on the engine's stack.
  const stackUse = callees.reduce(
    (most, callee) => Math.max(most, callee.stackUse + (isStacked && callee.isStacked ? 0 : frame)),
    frame,
  );
  for (const routine of own) routine.stackUse = stackUse;
}

/** Fills in a production's routine, and gives the size of its frame. */
function emitRoutine(production: Production, setting: Setting): number {
  const { name, place, variables } = production;
  const routine = setting.routines.get(name) as Routine;
  const exit = { isUsed: false, isUsedByCall: false };
  const scope: Scope = {
    ...setting,
    production,
    temporaries: new Map(),
    integers: new Set(),
    learned: [],
    depth: 0,
    exit,
    emit: emitSequence,
  };
  const body = emitSequence(production.body, scope);
  const temporaries = [...scope.temporaries.values()];
  const frame = temporaries.reduce((sum, { size }) => sum + size, EMPTY_FRAME + variables.length);

  const deepest = Math.min(DEEPEST, Math.floor(MOST_EXPLICIT_STACK / frame));
  const statements = [
    ...temporaries.map(({ statement }) => statement),
    ...(routine.isStacked ? [js`${helper('limitRunDepth')}(run, ${placeText(place)}, ${deepest});`] : []),
    chargeFor(production.body, place, scope),
    ...(setting.isObserved
      ? [js`${OBSERVER}.enter(${ruleSite(name, placeOfBody(production))}, run.text.length);`]
      : []),
    ...body,
    ...(setting.isObserved ? [js`${OBSERVER}.leave(run.text.length);`] : []),
    ...giveResults(scope),
  ];
  routine.declaration.value = js`${head(scope, routine)} {
    ${lines(statements)}
    return true;
  }`;
  routine.canFail = exit.isUsed;
  return frame;
}

function placeOfBody({ body, place }: Production): Place {
  return body[0] ? { ...body[0].place, end: (body.at(-1) as Term).place.end } : place;
}

function head({ production, direction }: Scope, { isStacked }: Routine): Code {
  const { parameters, variables } = production;
  // Only an export passes more than the parameters: its context may bind any variable.
  const inputs = join([
    js`run${ts`: ${RUN_TYPES[direction]}`}`,
    ...variables.map(
      (name, i) => js`${variable(name)}${i < parameters.length ? ts`: ${VALUE}` : ts`?: ${VALUE}`}`,
    ),
  ]);
  return isStacked
    ? js`function* (${inputs})${ts`: ${helper('FountainFrame')}`}`
    : js`(${inputs})${ts`: boolean`} =>`;
}
