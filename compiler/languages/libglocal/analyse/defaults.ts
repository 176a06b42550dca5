import { components, isCycle } from '../../../model/components.js';
import type { Value } from '../ast.js';
import type { Parameter, Type } from './catalog.js';
import { leafOf, typeName } from './catalog.js';
import { fit } from './fit.js';
import { checkValue, constantOperand } from './operand.js';
import type { Scope } from './scope.js';
import type { Operand, Reading } from './terms.js';

/** Checks the defaults of the scope's arguments, and of their fields. `prefix` is the path to those. */
export function checkDefaults(scope: Scope, prefix = ''): Reading {
  const { parameters, reporter } = scope;
  const needs = new Map<Parameter, Parameter[]>();
  const readings = new Map<Parameter, Reading[number]>();
  for (const parameter of parameters.values()) {
    const path = prefix + parameter.name;
    const read = new Set<string>();
    const leaf = leafOf(parameter.type);
    const lists = typeName(parameter.type).split(':').length - 1;
    readings.set(parameter, {
      parameter,
      fallback: parameter.fallback
        ? checkDefault(parameter.fallback, parameter.type, path, { ...scope, read })
        : undefined,
      fields:
        leaf.kind === 'object'
          ? checkDefaults({ ...scope, parameters: leaf.fields }, `${path}${'[]'.repeat(lists)}.`)
          : undefined,
    });
    needs.set(
      parameter,
      [...read].flatMap((name) => parameters.get(name) ?? []),
    );
  }

  const needsOf = (parameter: Parameter): Parameter[] => needs.get(parameter) as Parameter[];
  return components(parameters.values(), needsOf).map((members) => {
    const parameter = members[0] as Parameter;
    if (isCycle(members, needsOf)) {
      const names = members.map(({ name }) => name).join(', ');
      reporter.error('cycle', parameter.place, `A default cannot rest on its own argument: ${names}.`);
    }
    return readings.get(parameter) as Reading[number];
  });
}

function checkDefault(fallback: Value, type: Type, path: string, scope: Scope): Operand {
  // The first spelling also has `= word` for text.
  const isWord =
    fallback.kind === 'path' &&
    type.kind === 'string' &&
    scope.wording.file.moduleLine.spelling === 'messages' &&
    /^[\w-]+$/.test(fallback.path) &&
    !scope.parameters.has(fallback.path);
  if (isWord) {
    const message = `There is no argument ${fallback.path}, so the default is that text. Write {${fallback.path}} to say so.`;
    scope.reporter.warning('bare-default', fallback.place, message);
  }
  return fit(
    isWord ? constantOperand(fallback.path) : checkValue(fallback, scope),
    type,
    path,
    fallback.place,
    scope,
  );
}
