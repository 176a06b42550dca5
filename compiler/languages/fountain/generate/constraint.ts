import { at, type Code, declareFunction, helper, join, js, lines, ts } from '../../../emit/code.js';
import { literal, placeText } from '../../../emit/literals.js';
import { changedBy } from '../analyse/calls.js';
import { type Constraint, isSum, variablesOf } from '../ast.js';
import { forgetting, isInteger, learnFrom } from './integers.js';
import { fail, RETURN_FALSE, type Scope, VALUE, variable } from './scope.js';

const OPERATORS = {
  '=': js`===`,
  '<': js`<`,
  '<=': js`<=`,
  '>': js`>`,
  '>=': js`>=`,
  '+=': js`+`,
  '-=': js`-`,
};
/** Tools that read the module recurse on a chain of `&&` or `else`. */
export const LONGEST_CHAIN = 8;

/** `<. n = 0 .>` becomes `if (!canUnify($n, 0)) return false; $n = 0;`. */
export function emitConstraint(constraint: Constraint, scope: Scope): Code[] {
  return enforce(constraint, scope, () => fail(scope, constraint.place));
}

/** An expression that tells whether the constraints would all hold in turn, and changes nothing. */
export function wouldHold(constraints: readonly Constraint[], scope: Scope): Code {
  if (constraints.length <= LONGEST_CHAIN && areIndependent(constraints)) {
    const tests = constraints.flatMap((constraint) => test(constraint, scope) ?? []);
    return tests.length > 0 ? join(tests, js` && `) : js`true${ts` as boolean`}`;
  }
  // A function of their own gives them copies of the variables to change.
  const names = [...new Set(constraints.flatMap(variablesOf))].map(variable);
  const statements = forgetting(scope, () =>
    constraints.flatMap((constraint) => enforce(constraint, scope, () => RETURN_FALSE)),
  );
  const trial = declareFunction(
    `holds_${scope.production.name}`,
    js`(${join(names.map((name) => js`${name}${ts`: ${VALUE}`}`))})${ts`: boolean`} => {
      ${lines(statements)}
      return true;
    }`,
  );
  return js`${trial}(${join(names)})`;
}

/** The statements that carry out a constraint which is known to hold. */
export function effects(constraint: Constraint, scope: Scope): Code[] {
  const effect = effectOf(constraint, scope);
  learnFrom(constraint, scope);
  return effect ? [at(constraint.place, js`${variable(constraint.variable)} = ${effect};`)] : [];
}

function effectOf(constraint: Constraint, scope: Scope): Code | undefined {
  const { operator, operand, place } = constraint;
  const [left, right] = sides(constraint, scope);
  if (operator === '=') {
    if (left.isInteger && right.isInteger) return undefined;
    return operand.kind === 'literal' ? right.value : js`${right.value} = ${right.value} ?? ${left.value}`;
  }
  if (!isSum(constraint)) return undefined;
  if (left.isInteger) return js`${helper('safeInteger')}(${plainly(constraint, scope)}, ${placeText(place)})`;
  const change = helper(operator === '+=' ? 'addAmount' : 'subtractAmount');
  return js`${change}(${left.value}, ${right.value}, ${placeText(place)})`;
}

function enforce(constraint: Constraint, scope: Scope, failure: () => Code): Code[] {
  const holds = test(constraint, scope);
  if (!holds) return effects(constraint, scope);
  const isCall =
    isSum(constraint) ||
    (constraint.operator === '=' && sides(constraint, scope).some((side) => !side.isInteger));
  const check = js`if (!${isCall ? holds : js`(${holds})`}) ${failure()}`;
  return [at(constraint.place, check), ...effects(constraint, scope)];
}

/** Nothing where the constraint cannot fail. */
function test(constraint: Constraint, scope: Scope): Code | undefined {
  const { operator, operand, place } = constraint;
  const [left, right] = sides(constraint, scope);
  const both = js`${left.value}, ${right.value}`;
  if (left.isInteger && right.isInteger)
    return isSum(constraint) ? undefined : at(place, plainly(constraint, scope));
  if (operator === '=') return at(place, js`${helper('canUnify')}(${both})`);
  if (isSum(constraint)) return at(place, js`${helper('canAddAmount')}(${both})`);
  const unknown = right.isInteger ? left : left.isInteger && operand.kind === 'variable' && right;
  if (unknown) return at(place, js`typeof ${unknown.value} === 'number' && ${plainly(constraint, scope)}`);
  return at(place, js`${helper('orderOfVariables')}(${both}) ${OPERATORS[operator]} 0`);
}

/** The constraint's operator between two integers. */
function plainly(constraint: Constraint, scope: Scope): Code {
  const [left, right] = sides(constraint, scope);
  const asNumber = ({ value }: Side): Code => js`${ts`(`}${value}${ts` as unknown as number)`}`;
  const isWritten = constraint.operand.kind === 'literal' && right.isInteger;
  return js`${asNumber(left)} ${OPERATORS[constraint.operator]} ${isWritten ? right.value : asNumber(right)}`;
}

interface Side {
  value: Code;
  isInteger: boolean;
}

function sides({ variable: name, operand }: Constraint, scope: Scope): [left: Side, right: Side] {
  const value = operand.kind === 'variable' ? variable(operand.name) : literal(operand.value);
  return [
    { value: variable(name), isInteger: scope.integers.has(name) },
    { value, isInteger: isInteger(operand, scope) },
  ];
}

/** Whether none reads a variable that an earlier one may change. */
function areIndependent(constraints: readonly Constraint[]): boolean {
  const changed = new Set<string>();
  for (const constraint of constraints) {
    if (variablesOf(constraint).some((name) => changed.has(name))) return false;
    for (const name of changedBy(constraint)) changed.add(name);
  }
  return true;
}
