import type { Place } from '../../../source/source-file.js';
import type { Type } from './catalog.js';
import { onlyValues, typeName } from './catalog.js';
import { breaksConstraints, describeConstraints } from './constraints.js';
import { constantOf, constantOperand } from './operand.js';
import type { Scope } from './scope.js';
import type { Operand } from './terms.js';

/** What `given` is to the argument `name`, which has the type `wanted`. Reports it if it cannot fit. */
export function fit(given: Operand, wanted: Type, name: string, place: Place, { reporter }: Scope): Operand {
  const bit = wanted.kind === 'bool' ? constantOf(given) : undefined;
  const operand = bit === 0 || bit === 1 ? constantOperand(bit === 1) : given;
  const constant = constantOf(operand);
  const mismatch = findMismatch(operand.type, wanted, name);
  const values = constant === undefined ? onlyValues(operand.type) : [constant];
  if (mismatch) reporter.error('wrong-type', place, mismatch);
  else if (values?.every((value) => breaksConstraints(value, wanted))) {
    reporter.error('bad-value', place, `The argument ${name} must be ${describeConstraints(wanted)}.`);
  }
  return operand;
}

function findMismatch(given: Type, wanted: Type, name: string): string | undefined {
  if (given === wanted || given.kind === 'unknown' || wanted.kind === 'unknown') return undefined;
  if (given.kind === 'list' && wanted.kind === 'list')
    return findMismatch(given.item, wanted.item, `${name}[]`);
  if (given.kind === 'object' && wanted.kind === 'object') {
    for (const field of wanted.fields.values()) {
      const path = `${name}.${field.name}`;
      const type = given.fields.get(field.name)?.type;
      const mismatch = type
        ? findMismatch(type, field.type, path)
        : field.isRequired && `The field ${path} is missing.`;
      if (mismatch) return mismatch;
    }
    return undefined;
  }
  if (given.kind === wanted.kind || (given.kind === 'int' && wanted.kind === 'float')) return undefined;
  const hint =
    wanted.kind === 'string' && given.kind !== 'object' ? ' Text is written in braces: {7}, {${count}}.' : '';
  return `The argument ${name} has the type ${typeName(wanted)}, but this has the type ${typeName(given)}.${hint}`;
}
