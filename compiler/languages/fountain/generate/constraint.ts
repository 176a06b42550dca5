import { at, type Code, declareFunction, helper, join, js, lines, ts } from '../../../emit/code.js';
import { literal, placeText } from '../../../emit/literals.js';
import { changedBy } from '../analyse/calls.js';
import { type Constraint, variablesOf } from '../ast.js';
import { fail, RETURN_FALSE, type Scope, VALUE, variable } from './scope.js';

const COMPARISONS = { '<': js`<`, '<=': js`<=`, '>': js`>`, '>=': js`>=` };
/** Tools that read the module recurse on a chain of `&&`. */
const LONGEST_CHAIN = 8;

/** `<. n = 0 .>` becomes `if (!canUnify($n, 0)) return false; $n = 0;`. */
export function emitConstraint(constraint: Constraint, scope: Scope): Code[] {
  return enforce(constraint, fail(scope, constraint.place));
}

/** An expression that tells whether the constraints would all hold in turn, and changes nothing. */
export function wouldHold(constraints: readonly Constraint[], scope: Scope): Code {
  if (constraints.length <= LONGEST_CHAIN && areIndependent(constraints)) {
    return join(
      constraints.map((constraint) => at(constraint.place, test(constraint))),
      js` && `,
    );
  }
  // A function of their own gives them copies of the variables to change.
  const names = [...new Set(constraints.flatMap(variablesOf))].map(variable);
  const trial = declareFunction(
    `holds_${scope.production.name}`,
    js`(${join(names.map((name) => js`${name}${ts`: ${VALUE}`}`))})${ts`: boolean`} => {
      ${lines(constraints.flatMap((constraint) => enforce(constraint, RETURN_FALSE)))}
      return true;
    }`,
  );
  return js`${trial}(${join(names)})`;
}

export function wouldFail(constraints: readonly Constraint[], scope: Scope): Code {
  const [only] = constraints;
  return only && constraints.length === 1
    ? at(only.place, negatedTest(only))
    : js`!(${wouldHold(constraints, scope)})`;
}

/** The statements that carry out a constraint which is known to hold. */
export function effects(constraint: Constraint): Code[] {
  const { operator, operand, place } = constraint;
  const [left, right] = sides(constraint);
  if (operator === '=') {
    if (operand.kind === 'literal') return [at(place, js`${left} = ${right};`)];
    return [at(place, js`${left} = ${right} ??= ${left};`)];
  }
  if (operator !== '+=' && operator !== '-=') return [];
  const change = helper(operator === '+=' ? 'addAmount' : 'subtractAmount');
  return [at(place, js`${left} = ${change}(${left}, ${right}, ${placeText(place)});`)];
}

function enforce(constraint: Constraint, failure: Code): Code[] {
  return [at(constraint.place, js`if (${negatedTest(constraint)}) ${failure}`), ...effects(constraint)];
}

function test(constraint: Constraint): Code {
  const { operator } = constraint;
  const [left, right] = sides(constraint);
  if (operator === '=') return js`${helper('canUnify')}(${left}, ${right})`;
  if (operator === '+=' || operator === '-=') return js`${helper('canAddAmount')}(${left}, ${right})`;
  return js`${helper('orderOfVariables')}(${left}, ${right}) ${COMPARISONS[operator]} 0`;
}

function negatedTest(constraint: Constraint): Code {
  return constraint.operator in COMPARISONS ? js`!(${test(constraint)})` : js`!${test(constraint)}`;
}

function sides({ variable: name, operand }: Constraint): [left: Code, right: Code] {
  return [variable(name), operand.kind === 'variable' ? variable(operand.name) : literal(operand.value)];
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
