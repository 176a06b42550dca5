import { foldCase } from '../../../../runtime/helpers/capitals.js';
import { leastResidue } from '../../../../runtime/helpers/libglocal/numbers.js';
import type { Predicate } from '../ast.js';
import type { ListType, StringType, Type } from './catalog.js';
import { isQuickToTest } from './pattern.js';

const MOST_VALUES_NAMED = 8;

const COMPARATORS: Record<Predicate['comparator'], (a: number, b: number) => boolean> = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function satisfies(predicates: readonly Predicate[], number: number): boolean {
  return predicates.every(({ modulus, comparator, operand }) =>
    COMPARATORS[comparator](modulus === null ? number : leastResidue(number, modulus), operand),
  );
}

function describePredicates(predicates: readonly Predicate[]): string {
  return predicates
    .map(({ modulus, comparator, operand }) => `${modulus ? `%${modulus}` : ''}${comparator}${operand}`)
    .join(' ');
}

/** What follows "must be". */
export function describeConstraints(type: Type): string {
  if (type.kind === 'string') return describeString(type);
  if (type.kind === 'list') return describeList(type);
  return type.kind === 'int' || type.kind === 'float'
    ? `a number with ${describePredicates(type.restrictions)}`
    : '';
}

function describeString({ enums, ienums, patterns }: StringType): string {
  const count = enums.size + ienums.size + patterns.length;
  if (count > MOST_VALUES_NAMED) return `one of its ${count} allowed values`;
  return [
    ...[...enums].map((value) => `"${value}"`),
    ...[...ienums.values()].map((value) => `"${value}" in any case`),
    ...patterns.map(({ source }) => `a match of /${source}/`),
  ].join(' or ');
}

function describeList({ min, max }: ListType): string {
  if (max === undefined) return `a list whose length is at least ${min}`;
  return `a list whose length is ${min ? `from ${min} to` : 'at most'} ${max}`;
}

/** Whether a written value is sure to break the constraints of its type. */
export function breaksConstraints(value: string | number | boolean, type: Type): boolean {
  if (type.kind === 'int' || type.kind === 'float') return !satisfies(type.restrictions, Number(value));
  if (type.kind !== 'string') return false;
  const { enums, ienums, patterns } = type;
  const text = String(value);
  if (enums.size + ienums.size + patterns.length === 0 || enums.has(text) || ienums.has(foldCase(text)))
    return false;
  return patterns.every((pattern) => isQuickToTest(pattern, text) && !pattern.test(text));
}
