// A variable that is bound to an integer stays one, so from there on plain arithmetic serves for it.

import type { Constraint, Literal, Variable } from '../ast.js';
import { isSum } from '../ast.js';
import type { Scope } from './scope.js';

export function isInteger(value: Variable | Literal, { integers }: Scope): boolean {
  return value.kind === 'variable' ? integers.has(value.name) : typeof value.value === 'number';
}

/** Notes what follows from a constraint that has held. */
export function learnFrom(constraint: Constraint, scope: Scope): void {
  const { variable, operand } = constraint;
  const { integers, learned } = scope;
  const learn = (name: string): void => {
    if (!integers.has(name)) learned.push(name);
    integers.add(name);
  };
  if (operand.kind === 'variable' && (isSum(constraint) || integers.has(variable))) learn(operand.name);
  if (!isSum(constraint) && isInteger(operand, scope)) learn(variable);
}

/** Emits a stretch that may be skipped or undone, so that what is learned in it does not outlast it. */
export function forgetting<Result>({ integers, learned }: Scope, emit: () => Result): Result {
  const count = learned.length;
  const result = emit();
  for (const name of learned.splice(count)) integers.delete(name);
  return result;
}

/**
 * Whether no two of the pre-conditions can hold, as each keeps one variable to a range of its own. An unbound variable
 * fails every comparison, but equals anything.
 */
export function areExclusive(guards: readonly (readonly Constraint[])[], scope: Scope): boolean {
  const ranges: [least: number, most: number][] = [];
  let unifications = 0;
  for (const [first] of guards) {
    if (!first || first.variable !== guards[0]?.[0]?.variable) return false;
    const { variable, operator, operand } = first;
    if (operand.kind !== 'literal' || typeof operand.value !== 'number') return false;
    const { value } = operand;
    if (operator[0] === '<') ranges.push([-Number.MAX_VALUE, operator === '<' ? value - 1 : value]);
    else if (operator[0] === '>') ranges.push([operator === '>' ? value + 1 : value, Number.MAX_VALUE]);
    else if (operator === '=' && (scope.integers.has(variable) || ++unifications === 1))
      ranges.push([value, value]);
    else return false;
  }
  return ranges.sort(([a], [b]) => a - b).every(([least], i) => least > (ranges[i - 1]?.[1] ?? -Infinity));
}
