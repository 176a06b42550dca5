import { type Code, type Declaration, helper, js, local, ts } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import { OBSERVER, spotOf } from '../../../emit/observer.js';
import type { Place } from '../../../source/source-file.js';
import type { CallGraph } from '../analyse/calls.js';
import type { Production } from '../analyse/resolve.js';
import type { Alternative, Choice, Term } from '../ast.js';

export type Direction = 'generate' | 'parse';

/** A production's function in one direction. It takes the run and the variables, and tells if it succeeded. */
export interface Routine {
  declaration: Declaration;
  /** A stacked routine is a generator function. It yields its calls to other such, and so stays off the engine's stack. */
  isStacked: boolean;
  canFail: boolean;
  /** About how many slots of the engine's stack a call to it can fill. */
  stackUse: number;
}

export type Routines = ReadonlyMap<string, Routine>;

/** Where a failure leads: out of a labelled block, or else out of the function. */
export interface Exit {
  label?: Code;
  isUsed: boolean;
  /** Whether a failure may come from inside another production. */
  isUsedByCall: boolean;
}

/** A spot in a routine that is being emitted. */
export interface Scope {
  direction: Direction;
  isObserved: boolean;
  production: Production;
  graph: CallGraph;
  routines: Routines;
  /** The routine's locals beyond its variables, by name. */
  temporaries: Map<string, Temporary>;
  /** The variables that are known to be bound to integers here, and the order in which that was learned. */
  integers: Set<string>;
  learned: string[];
  /** How many attempts lie around this spot. Attempts at one depth share their temporaries and labels. */
  depth: number;
  exit: Exit;
  emit(terms: readonly Term[], scope: Scope): Code[];
}

interface Temporary {
  statement: Code;
  /** How many values it holds at most. */
  size: number;
}

export const VALUE = helper('FountainValue');
export const RETURN_FALSE = js`return false;`;

/** The `$` keeps a grammar's variable apart from keywords and from the names that the compiler picks. */
export function variable(name: string): Code {
  return local(`$${name.replace(/\W/g, (unit) => `$${unit.charCodeAt(0).toString(16)}$`)}`);
}

/** A local that is declared at the top of the function, so that a long production has no more of them than a short one. */
export function temporary({ temporaries }: Scope, name: string, type: Code, size = 1): Code {
  const statement = js`let ${local(name)}${ts`: ${type}`};`;
  temporaries.set(name, { statement, size: Math.max(size, temporaries.get(name)?.size ?? 0) });
  return local(name);
}

/** The statement that passes on a failure. */
export function leave({ exit }: Scope): Code {
  exit.isUsed = true;
  return exit.label ? js`break ${exit.label};` : RETURN_FALSE;
}

/** The statement for a failure that starts at `place`, which a generator reports unless it can backtrack. */
export function fail(scope: Scope, place: Place): Code {
  const statement = leave(scope);
  if (scope.direction === 'parse' || scope.exit.label) return statement;
  return js`return ${helper('failRun')}(run, ${placeText(place)});`;
}

/** In the observed form, tells which of its alternatives a production took. */
export function noteAlternative(
  choice: Choice,
  { place }: Alternative,
  { isObserved, production: { body } }: Scope,
): Code[] {
  const isOutermost = isObserved && body.length === 1 && body[0]?.kind === 'choice' && body[0] === choice;
  return isOutermost ? [js`${OBSERVER}.take([${spotOf(place)}], 0);`] : [];
}
