import { at, type Code, helper, js, lines } from '../../../emit/code.js';
import { placeText } from '../../../emit/literals.js';
import type { Constraint, Loop } from '../ast.js';
import { emitAttempt, markOf, prepareAttempt } from './attempt.js';
import { effects, wouldHold } from './constraint.js';
import { inlineCalls } from './inline.js';
import type { Scope } from './scope.js';
import { chargeFor } from './steps.js';

/** Runs the body until the constraints after it would hold, and then carries them out. */
export function emitGeneratingLoop(
  { body, place }: Loop,
  postconditions: readonly Constraint[],
  scope: Scope,
): Code[] {
  if (postconditions.length === 0)
    return [at(place, js`throw ${helper('noPostcondition')}(${placeText(place)});`)];
  const round = scope.emit(scope.isObserved ? body : inlineCalls(body, scope.graph), scope);
  const loop = js`do {
    ${lines([chargeFor([...body, ...postconditions], place, scope), ...round])}
  } while (!(${wouldHold(postconditions, scope)}));`;
  return [at(place, loop), ...postconditions.flatMap((constraint) => effects(constraint, scope))];
}

/** Runs the body while it reads something. A round that fails is undone, and so reads nothing. */
export function emitParsingLoop({ body, place }: Loop, scope: Scope): Code[] {
  const { mark, setMark, rewind } = markOf(scope);
  const attempt = prepareAttempt(body, scope);
  const round = attempt.exit.isUsed ? [...emitAttempt(attempt, js`continue;`, scope), rewind] : attempt.body;
  const loop = js`do {
    ${lines([chargeFor(body, place, scope), setMark, ...round])}
  } while (run.at > ${mark});`;
  return [at(place, loop)];
}
