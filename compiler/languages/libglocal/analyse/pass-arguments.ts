// The arguments of a reference: `a={x}`, `object.field={x}`, `object=.`, `.=object` and `.=.`.

import { LIMITS } from '../../../limits.js';
import { remember } from '../../../remember.js';
import type { Place } from '../../../source/source-file.js';
import { partOf } from '../../../source/source-file.js';
import type { Attribute, Value } from '../ast.js';
import { indexAttributes } from './attributes.js';
import type { Message, Parameter, Parameters } from './catalog.js';
import { typeName } from './catalog.js';
import { fit } from './fit.js';
import { checkValue, UNKNOWN } from './operand.js';
import type { Scope } from './scope.js';
import type { Operand, Passed } from './terms.js';

/** What is given for the whole of an object, and what for its single fields, which win. */
interface Given {
  place: Place;
  /** Where it is named. A dotted key names its first parts several times. */
  names: Place[];
  value?: Value;
  fields: Map<string, Given>;
}

/** The fields of an object that is given whole. */
interface Source {
  fields: ReadonlyMap<string, Parameter>;
  operandOf(name: string): Operand | undefined;
}

/** Stands for an object that has an error in it, and so may hold anything. */
const DOUBTFUL: Source = { fields: new Map(), operandOf: () => undefined };

const requiredNames = new WeakMap<Parameters, string[]>();

/** Kept, so that a reference costs nothing for the optional arguments that it leaves out. */
function requiredOf(parameters: Parameters): string[] {
  return remember(requiredNames, parameters, () =>
    [...parameters.values()].flatMap(({ name, isRequired }) => (isRequired ? [name] : [])),
  );
}

function arrange(attributes: readonly Attribute[], place: Place, scope: Scope): Given {
  const all: Given = { place, names: [], fields: new Map() };
  for (const { key, value, place } of indexAttributes(attributes, scope).values()) {
    const names = key === '.' ? [] : key.split('.');
    if (key.startsWith('@')) {
      scope.reporter.error('bad-attribute', place, 'A math rule belongs in ${…}, not in a reference.');
    } else if (names.length > LIMITS.nesting + 1) {
      scope.reporter.error(
        'nesting-too-deep',
        place,
        `Fields nest deeper than the limit of ${LIMITS.nesting}.`,
      );
    } else {
      let given = all;
      let from = 0;
      for (const name of names) {
        const field: Given = given.fields.get(name) ?? { place, names: [], fields: new Map() };
        field.names.push(partOf(place, from, name.length));
        from += name.length + 1;
        given.fields.set(name, field);
        given = field;
      }
      given.value = value;
    }
  }
  return all;
}

function sourceOf(given: Given, inherited: Operand | undefined, scope: Scope): Source | undefined {
  const { value, place } = given;
  const isAll = value?.kind === 'path' && value.path === '.';
  const whole = value ? checkValue(value, scope) : inherited;
  if (!whole) return undefined;
  if (whole.type.kind !== 'object') {
    const message = `Only an object has fields to pass on, but this has the type ${typeName(whole.type)}.`;
    if (whole.type.kind !== 'unknown') scope.reporter.error('wrong-type', value?.place ?? place, message);
    return DOUBTFUL;
  }
  const { fields } = whole.type;
  return {
    fields,
    operandOf(name) {
      const type = fields.get(name)?.type;
      return (
        type &&
        (isAll ? { kind: 'argument', name, type } : { kind: 'field', of: whole, name, lists: 0, type })
      );
    },
  };
}

/** Checks the arguments against those that `target` takes. The spare fields of a whole object are left behind. */
export function passArguments(
  attributes: readonly Attribute[],
  target: Message,
  place: Place,
  scope: Scope,
): Passed {
  const { reporter } = scope;

  function pass(
    given: Given,
    inherited: Operand | undefined,
    parameters: Parameters,
    prefix: string,
  ): Passed {
    const source = sourceOf(given, inherited, scope);
    for (const [name, field] of given.fields) {
      for (const named of field.names) parameters.resolve(name, named);
      if (parameters.has(name)) continue;
      const message = `${target.id} has no argument ${prefix}${name}.`;
      reporter.error('unknown-argument', field.place, message, parameters.suggest(name));
    }
    const names = new Set([
      ...given.fields.keys(),
      ...(source?.fields.keys() ?? []),
      ...requiredOf(parameters),
    ]);
    return [...names].flatMap((name): Passed => {
      const { type, isRequired } = parameters.get(name) ?? {};
      if (!type) return [];
      const path = prefix + name;
      const field = given.fields.get(name);
      if (field && field.fields.size > 0) {
        if (type.kind === 'object') {
          return [
            [
              name,
              { kind: 'object', fields: pass(field, source?.operandOf(name), type.fields, `${path}.`), type },
            ],
          ];
        }
        const message = `The argument ${path} has the type ${typeName(type)}, and so no fields to give one by one.`;
        if (type.kind !== 'unknown') reporter.error('wrong-type', field.place, message);
        return [];
      }
      const operand = field?.value ? checkValue(field.value, scope) : source?.operandOf(name);
      if (operand) return [[name, fit(operand, type, path, field?.value?.place ?? given.place, scope)]];
      if (isRequired && source !== DOUBTFUL) {
        reporter.error('missing-argument', place, `${target.id} needs the argument ${path}.`);
      }
      return [];
    });
  }

  if (target.declaredBy.entry.isBroken) return [];
  return pass(arrange(attributes, place, scope), undefined, target.parameters, '');
}

/** For a dynamic reference, whose message checks what it gets when it is called. */
export function passUnchecked(attributes: readonly Attribute[], place: Place, scope: Scope): Passed {
  function pass(given: Given, inherited: Operand | undefined): Passed {
    const source = sourceOf(given, inherited, scope);
    return [...new Set([...(source?.fields.keys() ?? []), ...given.fields.keys()])].map((name) => {
      const field = given.fields.get(name);
      if (field && field.fields.size > 0)
        return [name, { kind: 'object', fields: pass(field, source?.operandOf(name)), type: UNKNOWN.type }];
      const operand = field?.value ? checkValue(field.value, scope) : source?.operandOf(name);
      return [name, operand as Operand];
    });
  }
  return pass(arrange(attributes, place, scope), undefined);
}
