import { allOf, anyOf } from '../../../emit/chains.js';
import { type Code, declareConstant, helper, js } from '../../../emit/code.js';
import { arrayLiteral, literal, regExpLiteral } from '../../../emit/literals.js';
import type { Type } from '../analyse/catalog.js';
import { describeConstraints } from '../analyse/constraints.js';
import { emitPredicates } from './predicates.js';
import type { Scope } from './scope.js';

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

function constraintTest(type: Type, name: string, { spans }: Scope): Code | undefined {
  if (type.kind === 'string') {
    const text = spans ? js`${helper('dropSpanMarks')}(text)` : js`text`;
    const tests = [
      ...among(text, type.enums, name),
      ...among(js`${helper('foldCase')}(${text})`, new Set(type.ienums.keys()), name),
      ...type.patterns.map(({ source, flags }) => js`${regExpLiteral(source, flags)}.test(${text})`),
    ];
    return tests.length > 0 ? js`(text) => ${anyOf(tests)}` : undefined;
  }
  if ((type.kind === 'int' || type.kind === 'float') && type.restrictions.length > 0) {
    const test = emitPredicates(type.restrictions, js`n`, type.restrictions.length > 1);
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
