import type { Code } from '../../../emit/code.js';
import type { Place } from '../../../source/source-file.js';
import { onlyValues, type Type, typeName } from '../catalog/model.js';
import { breaksConstraints, describeConstraints } from './constraints.js';
import { constantOperand } from './operand.js';
import type { Operand, Scope } from './scope.js';

/** The code that gives `operand` to the argument `name`, which has the type `wanted`. Reports it if it cannot fit. */
export function fit(operand: Operand, wanted: Type, name: string, place: Place, { lowering }: Scope): Code {
  const isBit = wanted.kind === 'bool' && (operand.constant === 0 || operand.constant === 1);
  const { code, type, constant } = isBit ? constantOperand(operand.constant === 1) : operand;
  const mismatch = findMismatch(type, wanted, name);
  const values = constant === undefined ? onlyValues(type) : [constant];
  if (mismatch) {
    lowering.reporter.error('wrong-type', place, mismatch);
  } else if (values?.every((value) => breaksConstraints(value, wanted))) {
    lowering.reporter.error(
      'bad-value',
      place,
      `The argument ${name} must be ${describeConstraints(wanted)}.`,
    );
  }
  return code;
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
