// A choice under (*) tries alternatives until one succeeds. What fails after the choice does not come back to it.
import {
  at,
  type Code,
  type Declaration,
  declareConstant,
  helper,
  js,
  lines,
  local,
  ts,
} from '../../../emit/code.js';
import { arrayLiteral } from '../../../emit/literals.js';
import { asked } from '../../../emit/observer.js';
import { type Choice, wordsOf } from '../ast.js';
import { type Attempt, emitAttempt, markOf, prepareAttempt } from './attempt.js';
import { fail, noteAlternative, type Scope, temporary } from './scope.js';
import { chargeFor, drawsAlternatives } from './steps.js';
import { BREAK, emitSwitch } from './switch.js';

/** Both directions share a list of words. */
const tables = new WeakMap<Choice, Declaration>();

export function emitBacktrackingChoice(choice: Choice, scope: Scope): Code[] {
  const words = wordsOf(choice);
  const isDrawn = drawsAlternatives(scope);
  if (words && !scope.isObserved && (isDrawn || scope.direction === 'parse'))
    return [at(choice.place, chooseWord(words, choice, scope))];

  const attempts: Attempt[] = [];
  for (const alternative of choice.alternatives) {
    const attempt = prepareAttempt(alternative.terms, scope);
    attempt.body.unshift(...noteAlternative(choice, alternative, scope));
    attempts.push(attempt);
    // In source order, nothing is tried after an alternative that cannot fail.
    if (!isDrawn && !attempt.exit.isUsed) break;
  }
  if (attempts.every(({ exit }) => !exit.isUsed)) {
    return isDrawn ? [at(choice.place, drawOnce(attempts, scope))] : attempts.flatMap(({ body }) => body);
  }

  // A generator's failure is an error where it happens, unless a choice further up is open.
  const isCounted = scope.direction === 'generate' && attempts.some(({ exit }) => exit.isUsedByCall);
  const [open, close] = isCounted ? [[js`run.openChoices++;`], [js`run.openChoices--;`]] : [[], []];
  const giveUp = attempts.every(({ exit }) => exit.isUsed) ? [...close, fail(scope, choice.place)] : [];
  const search = isDrawn ? tryDrawn(attempts, giveUp, choice, scope) : tryInOrder(attempts, giveUp, scope);
  return [...open, markOf(scope).setMark, search, ...close].map((code) => at(choice.place, code));
}

function chooseWord(words: readonly string[], choice: Choice, scope: Scope): Code {
  const { place } = choice;
  const table =
    tables.get(choice) ?? declareConstant(`${scope.production.name}_words`, arrayLiteral(words), { place });
  tables.set(choice, table);
  if (scope.direction === 'parse')
    return js`if (!${helper('readAnyTerminal')}(run, ${table})) ${fail(scope, place)}`;
  return js`${helper('writeTerminal')}(run, ${table}[${draw(words.length)}]${ts` as string`});`;
}

function draw(count: number): Code {
  return js`(run.random() * ${count}) | 0`;
}

function drawOnce(attempts: readonly Attempt[], { isObserved }: Scope): Code {
  const cases = attempts.map(({ body }, i) => ({ value: js`${i}`, statements: [...body, BREAK] }));
  return emitSwitch(
    isObserved ? asked(js`${attempts.length}`, draw(attempts.length)) : draw(attempts.length),
    cases,
  );
}

function tryInOrder(attempts: readonly Attempt[], giveUp: readonly Code[], scope: Scope): Code {
  const label = labelOf(scope);
  const statements = attempts.flatMap((attempt, i) => {
    // If the last one fails, whatever catches that failure undoes more than it did.
    const undo = i < attempts.length - 1;
    const code = emitAttempt(attempt, js`break ${label};`, scope, { undo });
    return undo ? [...code, markOf(scope).rewind] : code;
  });
  return js`${label}: {
    ${lines([...statements, ...giveUp])}
  }`;
}

function tryDrawn(attempts: readonly Attempt[], giveUp: readonly Code[], choice: Choice, scope: Scope): Code {
  const label = labelOf(scope);
  const drawn = temporary(scope, `drawn${scope.depth + 1}`, js`number`);
  const tried = temporary(scope, `tried${scope.depth + 1}`, js`number[] | undefined`);
  const cases = attempts.map((attempt, i) => ({
    value: js`${i}`,
    statements: [
      ...emitAttempt(attempt, js`break ${label};`, scope),
      ...(attempt.exit.isUsed ? [BREAK] : []),
    ],
  }));
  const untried = js`${helper('drawUntried')}(run, ${attempts.length}, ${tried})`;
  return js`${label}: for (${tried} = undefined; ; ${tried} = ${helper('noteTried')}(run, ${tried}, ${drawn})) {
    ${drawn} = ${scope.isObserved ? asked(js`${attempts.length}`, untried, tried) : untried};
    ${emitSwitch(drawn, giveUp.length > 0 ? [...cases, { statements: giveUp }] : cases)}
    ${markOf(scope).rewind}
    ${chargeFor([choice], choice.place, scope)}
  }`;
}

function labelOf({ depth }: Scope): Code {
  return local(`choice${depth + 1}`);
}
