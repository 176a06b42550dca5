import { type Code, helper, js, lines, NOTHING, walk } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { literal } from '../../../emit/literals.js';
import { components, isCycle } from '../../../model/components.js';
import type { Parameter, Type } from '../catalog/model.js';
import { constrained } from './constraints.js';
import { fit } from './fit.js';
import { constantOperand, lowerValue, objectLiteral } from './operand.js';
import { ARGS, CLEAN, mapped, type Scope, variable } from './scope.js';

const READERS = {
  string: 'stringArgument',
  int: 'intArgument',
  float: 'floatArgument',
  bool: 'boolArgument',
} as const;
const FIELDS = js`fields`;

/** The names of the variables in `code`. */
export function variablesIn(code: Code, names = new Set<string>()): Set<string> {
  walk(code, false, (each) => each.kind === 'local' && names.add(each.name));
  return names;
}

/**
 * `$n int = 1` becomes `const $n = args?.n == null ? 1 : intArgument(args?.n, …);`.
 * One that `body` does not use is only checked.
 */
export function readArguments(body: Code, scope: Scope): Code[] {
  return readAll(ARGS, '', body, scope);
}

function readAll(holder: Code, prefix: string, body: Code, scope: Scope): Code[] {
  const { parameters, lowering } = scope;
  const byVariable = new Map([...parameters.values()].map((each) => [variable(each.name).name, each]));
  const defaults = new Map([...parameters.values()].map((each) => [each, lowerDefault(each, prefix, scope)]));
  const needs = (parameter: Parameter): Parameter[] =>
    [...variablesIn(defaults.get(parameter) ?? NOTHING)].flatMap((name) => byVariable.get(name) ?? []);

  const used = variablesIn(body);
  for (const code of defaults.values()) if (code) variablesIn(code, used);
  return components(parameters.values(), needs).map((members) => {
    const parameter = members[0] as Parameter;
    const { name, place } = parameter;
    if (isCycle(members, needs)) {
      const names = members.map((each) => each.name).join(', ');
      lowering.reporter.error('cycle', place, `A default cannot rest on its own argument: ${names}.`);
    }
    const value = readOne(parameter, holder, defaults.get(parameter), prefix + name, scope);
    return mapped(
      place,
      used.has(variable(name).name) ? js`const ${variable(name)} = ${value};` : js`${value};`,
    );
  });
}

function lowerDefault({ name, type, fallback }: Parameter, prefix: string, scope: Scope): Code | undefined {
  if (!fallback) return undefined;
  const { file } = scope.wording;
  // The first spelling also has `= word` for text.
  const isWord =
    fallback.kind === 'path' &&
    type.kind === 'string' &&
    file.moduleLine.spelling === 'messages' &&
    /^[\w-]+$/.test(fallback.path) &&
    !scope.parameters.has(fallback.path);
  if (isWord) {
    const message = `There is no argument ${fallback.path}, so the default is that text. Write {${fallback.path}} to say so.`;
    scope.lowering.reporter.warning('bare-default', fallback.place, message);
  }
  const operand = isWord ? constantOperand(fallback.path) : lowerValue(fallback, scope);
  const code = fit(operand, type, prefix + name, fallback.place, scope);
  return operand.constant === undefined ? constrained(code, type, prefix + name, scope) : code;
}

function readOne(
  parameter: Parameter,
  holder: Code,
  fallback: Code | undefined,
  path: string,
  scope: Scope,
): Code {
  const { name, type, isRequired } = parameter;
  const value = contextValue(holder, name, { optional: holder === ARGS });
  if (fallback) return js`${value} == null ? ${fallback} : ${read(value, type, path, scope)}`;
  return read(isRequired ? value : js`${value} ?? {}`, type, path, scope);
}

function read(value: Code, type: Type, path: string, scope: Scope): Code {
  const where = js`${value}, ${literal(scope.message.id)}, ${literal(path)}`;
  if (type.kind === 'unknown') return NOTHING;
  if (type.kind === 'list') {
    const item = read(js`item`, type.item, `${path}[]`, scope);
    return constrained(js`${helper('listArgument')}(${where}, (item) => ${item})`, type, path, scope);
  }
  if (type.kind === 'object') {
    const result = objectLiteral([...type.fields.keys()].map((name) => [name, variable(name)]));
    return js`${helper('objectArgument')}(${where}, (${FIELDS}) => {
      ${lines(readAll(FIELDS, `${path}.`, result, { ...scope, parameters: type.fields }))}
      return ${result};
    })`;
  }
  const checked = constrained(js`${helper(READERS[type.kind])}(${where})`, type, path, scope);
  return type.kind === 'string' && scope.lowering.spans ? js`${CLEAN}(${checked})` : checked;
}
