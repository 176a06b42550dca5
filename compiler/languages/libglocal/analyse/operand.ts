// The values that attributes, references and defaults name.
import { LIMITS } from '../../../limits.js';
import type { Place } from '../../../source/source-file.js';
import { partOf } from '../../../source/source-file.js';
import type { Value } from '../ast.js';
import { anyString, leafOf, typeName } from './catalog.js';
import type { Scope } from './scope.js';
import type { Operand, Passed } from './terms.js';

export const UNKNOWN: Operand = { kind: 'constant', value: '', type: { kind: 'unknown' } };
const STRING = anyString();

export function constantOperand(value: string | number | boolean): Operand {
  if (typeof value === 'string') return { kind: 'constant', value, type: STRING };
  if (typeof value === 'boolean') return { kind: 'constant', value, type: { kind: 'bool' } };
  return {
    kind: 'constant',
    value,
    type: { kind: Number.isSafeInteger(value) ? 'int' : 'float', restrictions: [] },
  };
}

/** The value itself, where the compiler knows it. */
export function constantOf(operand: Operand): string | number | boolean | undefined {
  return operand.kind === 'constant' && operand !== UNKNOWN ? operand.value : undefined;
}

export function checkValue(value: Value, scope: Scope): Operand {
  if (value.kind === 'number') return constantOperand(value.number);
  if (value.kind === 'literal') {
    const terms = scope.checkText(value.parts, scope);
    if (terms.every((term) => term.kind === 'text'))
      return constantOperand(terms.map(({ text }) => text).join(''));
    return { kind: 'text', terms, type: STRING };
  }
  const { path, place } = value;
  const { parameters } = scope;
  if (path === '.') {
    const fields: Passed = [...parameters.values()].map(({ name, type }) => [
      name,
      { kind: 'argument', name, type },
    ]);
    for (const name of parameters.keys()) scope.read.add(name);
    return { kind: 'object', fields, type: { kind: 'object', fields: parameters } };
  }
  if ((path === 'true' || path === 'false') && !parameters.has(path)) return constantOperand(path === 'true');
  const namePlace = { ...place, offset: place.end - path.length };
  return checkPath(path, { place, namePlace }, scope, ` For the text itself, write {${path}}.`);
}

export function checkPath(
  path: string,
  { place, namePlace }: { place: Place; namePlace: Place },
  scope: Scope,
  advice = '',
): Operand {
  const { parameters, special, message, wording, reporter } = scope;
  const [root = '', ...fields] = path.split('.');
  const type = special.has(root)
    ? undefined
    : parameters.resolve(root, partOf(namePlace, 0, root.length))?.type;
  let operand: Operand | undefined = type ? { kind: 'argument', name: root, type } : special.get(root);
  if (!operand) {
    const fix = parameters.suggest(root);
    const hint =
      root === '0' || root === '1'
        ? ` It stands only inside map={…}${root === '1' ? ' and the text of a math rule' : ''}.`
        : fix
          ? ''
          : advice || ` The base file declares one with a line $${root} under the message.`;
    if (!message.declaredBy.entry.isBroken && !wording.entry.isBroken) {
      reporter.error('unknown-argument', place, `${message.id} has no argument ${root}.${hint}`, fix);
    }
    return UNKNOWN;
  }
  if (type) scope.read.add(root);

  let from = root.length + 1;
  for (const name of fields.slice(0, LIMITS.nesting + 1)) {
    const holder = leafOf(operand.type);
    if (holder.kind === 'unknown') return UNKNOWN;
    const field =
      holder.kind === 'object'
        ? holder.fields.resolve(name, partOf(namePlace, from, name.length))
        : undefined;
    if (!field) {
      const fix = holder.kind === 'object' ? holder.fields.suggest(name) : undefined;
      const text = `In ${path}, the ${typeName(operand.type)} has no field ${name}.`;
      if (!message.declaredBy.entry.isBroken) reporter.error('unknown-field', place, text, fix);
      return UNKNOWN;
    }
    const lists: number = typeName(operand.type).split(':').length - 1;
    operand = {
      kind: 'field',
      of: operand,
      name,
      lists,
      type: lists > 0 ? { kind: 'list', item: field.type } : field.type,
    };
    from += name.length + 1;
  }
  return operand;
}
