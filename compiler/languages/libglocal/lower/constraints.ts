import { foldCase } from '../../../../runtime/helpers/capitals.js';
import { type Code, declareConstant, helper, js } from '../../../emit/code.js';
import { arrayLiteral, literal, regExpLiteral } from '../../../emit/literals.js';
import type { ListType, StringType, Type } from '../catalog/model.js';
import { isQuickToTest } from '../catalog/pattern.js';
import { describePredicates, lowerPredicates, satisfies } from './predicates.js';
import type { Scope } from './scope.js';
import { allOf, anyOf } from './text.js';

const MOST_VALUES_COMPARED = 8;

/** `value`, checked against the constraints of its type. */
export function constrained(value: Code, type: Type, name: string, scope: Scope): Code {
  const holds = constraintTest(type, name, scope);
  return holds ? checked(value, name, describeConstraints(type), holds, scope) : value;
}

/** `value`, or an error that the argument `name` must be `expected`, where the function `holds` refuses it. */
export function checked(value: Code, name: string, expected: string, holds: Code, scope: Scope): Code {
  return js`${helper('constrainArgument')}(${value}, ${literal(scope.message.id)}, ${literal(name)}, ${literal(expected)}, ${holds})`;
}

function constraintTest(type: Type, name: string, { lowering }: Scope): Code | undefined {
  if (type.kind === 'string') {
    const text = lowering.spans ? js`${helper('dropSpanMarks')}(text)` : js`text`;
    const tests = [
      ...among(text, type.enums, name),
      ...among(js`${helper('foldCase')}(${text})`, new Set(type.ienums.keys()), name),
      ...type.patterns.map(({ source, flags }) => js`${regExpLiteral(source, flags)}.test(${text})`),
    ];
    return tests.length > 0 ? js`(text) => ${anyOf(tests)}` : undefined;
  }
  if ((type.kind === 'int' || type.kind === 'float') && type.restrictions.length > 0) {
    const test = lowerPredicates(type.restrictions, js`n`, type.restrictions.length > 1);
    return type.kind === 'int' ? js`(n) => ${test}` : js`(n) => Number.isFinite(n) && ${test}`;
  }
  if (type.kind !== 'list') return undefined;
  const tests = [
    ...(type.min ? [js`items.length >= ${type.min}`] : []),
    ...(type.max === undefined ? [] : [js`items.length <= ${type.max}`]),
  ];
  return tests.length > 0 ? js`(items) => ${allOf(tests)}` : undefined;
}

function among(text: Code, values: ReadonlySet<string>, name: string): Code[] {
  if (values.size <= MOST_VALUES_COMPARED)
    return [...values].map((value) => js`${text} === ${literal(value)}`);
  const set = declareConstant(`values_${name}`, js`/* @__PURE__ */ new Set(${arrayLiteral([...values])})`);
  return [js`${set}.has(${text})`];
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
  if (count > MOST_VALUES_COMPARED) return `one of its ${count} allowed values`;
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
