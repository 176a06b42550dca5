// A choice without backtracking takes the one alternative whose pre-condition holds.

import { at, type Code, helper, join, js, lines } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import type { Place } from '../../../source/source-file.js';
import { type Alternative, type Choice, type Constraint, constraintsAt } from '../ast.js';
import { effects, LONGEST_CHAIN, wouldHold } from './constraint.js';
import { areExclusive, forgetting } from './integers.js';
import { fail, noteAlternative, type Scope, temporary } from './scope.js';
import { BREAK, type Case, emitSwitch } from './switch.js';

interface Guarded extends Alternative {
  constraints: Constraint[];
  /** The code point that it starts with, where that is its pre-condition. */
  character: number | undefined;
  notes: Code[];
}

const NEXT_CHARACTER = js`run.text.codePointAt(run.at)`;

export function emitGuardedChoice(choice: Choice, scope: Scope): Code[] {
  const { alternatives, place } = choice;
  const guarded = alternatives.map((alternative) =>
    guard(alternative, noteAlternative(choice, alternative, scope), scope),
  );
  const bare = guarded.find(
    ({ constraints, character }) => constraints.length === 0 && character === undefined,
  );
  if (bare) return [at(bare.place, js`throw ${helper('noPrecondition')}(${placeText(bare.place)});`)];
  const isByCharacter = guarded.every(({ character }) => character !== undefined);
  const isChain =
    guarded.length <= LONGEST_CHAIN &&
    areExclusive(
      guarded.map(({ constraints }) => constraints),
      scope,
    );
  const emit = isByCharacter ? chooseByCharacter : isChain ? chooseFirst : chooseByTests;
  return emit(guarded, place, scope).map((code) => at(place, code));
}

function guard({ terms, place }: Alternative, notes: Code[], { direction }: Scope): Guarded {
  const [first] = terms;
  const character =
    direction === 'parse' && first?.kind === 'terminal' ? first.text.codePointAt(0) : undefined;
  return { terms, place, constraints: constraintsAt(terms, 0), character, notes };
}

function chooseByCharacter(alternatives: readonly Guarded[], place: Place, scope: Scope): Code[] {
  // A character that starts several alternatives maps to nothing.
  const owners = new Map<number, Guarded | undefined>();
  for (const alternative of alternatives) {
    const character = alternative.character as number;
    owners.set(character, owners.has(character) ? undefined : alternative);
  }
  const cases = [...owners].map(([character, owner]) => ({
    value: js`${character}`,
    statements: owner ? [...take(owner, scope), BREAK] : [ambiguity(place)],
  }));
  return [emitSwitch(NEXT_CHARACTER, [...cases, { statements: [fail(scope, place)] }])];
}

function chooseFirst(alternatives: readonly Guarded[], place: Place, scope: Scope): Code[] {
  const branches = alternatives.map(
    (alternative) => js`if (${wouldHold(alternative.constraints, scope)}) {
      ${lines(take(alternative, scope))}
    }`,
  );
  return [join([...branches, fail(scope, place)], js` else `)];
}

/** `chosen` becomes the number of the alternative that holds: 0 for none, and -1 for several. */
function chooseByTests(alternatives: readonly Guarded[], place: Place, scope: Scope): Code[] {
  const chosen = temporary(scope, 'chosen', js`number`);
  const tests = alternatives.map(({ constraints, character }, i) => {
    const holds =
      character === undefined ? wouldHold(constraints, scope) : js`${NEXT_CHARACTER} === ${character}`;
    return i === 0
      ? js`${chosen} = ${holds} ? 1 : 0;`
      : js`if (${holds}) ${chosen} = ${chosen} ? -1 : ${i + 1};`;
  });
  const cases: Case[] = [
    ...alternatives.map((alternative, i) => ({
      value: js`${i + 1}`,
      statements: [...take(alternative, scope), BREAK],
    })),
    { value: js`0`, statements: [fail(scope, place)] },
    { statements: [ambiguity(place)] },
  ];
  return [...tests, emitSwitch(chosen, cases)];
}

function take({ terms, constraints, notes }: Guarded, scope: Scope): Code[] {
  return forgetting(scope, () => [
    ...notes,
    ...constraints.flatMap((constraint) => effects(constraint, scope)),
    ...scope.emit(terms.slice(constraints.length), scope),
  ]);
}

function ambiguity(place: Place): Code {
  return js`throw ${helper('multiplePreconditions')}(${placeText(place)});`;
}
