// An attempt is a stretch that is undone if it fails: an alternative under (*), or a round of a parsing loop.

import { type Code, join, js, lines, local } from '../../../emit/code.js';
import { OBSERVER } from '../../../emit/observer.js';
import { changedIn } from '../analyse/calls.js';
import type { Term } from '../ast.js';
import { forgetting } from './integers.js';
import { type Exit, type Scope, temporary, VALUE, variable } from './scope.js';

/** More are saved in an array, since nested attempts could otherwise fill the engine's stack with copies. */
const MOST_SAVED_IN_LOCALS = 8;

export interface Attempt {
  terms: readonly Term[];
  body: Code[];
  exit: Exit & { label: Code };
}

export function prepareAttempt(terms: readonly Term[], scope: Scope): Attempt {
  const depth = scope.depth + 1;
  const exit = { label: local(`attempt${depth}`), isUsed: false, isUsedByCall: false };
  return { terms, exit, body: forgetting(scope, () => scope.emit(terms, { ...scope, depth, exit })) };
}

/** Statements that end in the jump `onSuccess`, or else run on with the variables as they were. */
export function emitAttempt(
  { terms, body, exit }: Attempt,
  onSuccess: Code,
  scope: Scope,
  { undo = true } = {},
): Code[] {
  if (!exit.isUsed) return [...body, onSuccess];
  const { save, restore } = copyVariables(undo ? [...changedIn(terms, scope.graph)] : [], scope);
  const block = js`${exit.label}: {
    ${lines([...body, onSuccess])}
  }`;
  return [...save, block, ...restore];
}

/** The local that remembers how far the text was read or written, and the statements that set and return to it. */
export function markOf(scope: Scope): { mark: Code; setMark: Code; rewind: Code } {
  const [progress, type] =
    scope.direction === 'parse' ? [js`run.at`, js`number`] : [js`run.text`, js`string`];
  const mark = temporary(scope, `mark${scope.depth + 1}`, type);
  const [setMark, rewind] = [js`${mark} = ${progress};`, js`${progress} = ${mark};`];
  if (!scope.isObserved) return { mark, setMark, rewind };
  const trail = temporary(scope, `trail${scope.depth + 1}`, js`unknown`, 0);
  return {
    mark,
    setMark: js`${setMark} ${trail} = ${OBSERVER}.mark();`,
    rewind: js`${rewind} ${OBSERVER}.rewind(${trail});`,
  };
}

function copyVariables(names: readonly string[], scope: Scope): { save: Code[]; restore: Code[] } {
  const stem = `saved${scope.depth + 1}`;
  const variables = names.map(variable);
  if (names.length > MOST_SAVED_IN_LOCALS) {
    const copies = temporary(scope, stem, js`${VALUE}[]`, names.length);
    return {
      save: [js`${copies} = [${join(variables)}];`],
      restore: [js`[${join(variables)}] = ${copies};`],
    };
  }
  const copy = (i: number): Code => temporary(scope, `${stem}_${i + 1}`, VALUE);
  return {
    save: variables.map((name, i) => js`${copy(i)} = ${name};`),
    restore: variables.map((name, i) => js`${name} = ${copy(i)};`),
  };
}
