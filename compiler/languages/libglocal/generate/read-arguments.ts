import { type Code, helper, js, lines, NOTHING } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { literal, objectLiteral } from '../../../emit/literals.js';
import type { Type } from '../analyse/catalog.js';
import type { Reading } from '../analyse/terms.js';
import { constrained } from './constraints.js';
import { ARGS, CLEAN, mapped, type Scope, variable, variablesIn } from './scope.js';
import { emitOperand } from './terms.js';

const READERS = {
  string: 'stringArgument',
  int: 'intArgument',
  float: 'floatArgument',
  bool: 'boolArgument',
} as const;
const FIELDS = js`fields`;

/**
 * `$n int = 1` becomes `const $n = args?.n == null ? 1 : intArgument(args?.n, …);`.
 * One that `body` does not use is only checked.
 */
export function readArguments(
  reading: Reading,
  body: Code,
  scope: Scope,
  holder: Code = ARGS,
  prefix = '',
): Code[] {
  const defaults = reading.map(({ parameter: { name, type }, fallback }) => {
    const code = fallback && emitOperand(fallback, scope);
    return code && fallback.kind !== 'constant' ? constrained(code, type, prefix + name, scope) : code;
  });
  const used = variablesIn(lines([body, ...defaults.filter((code) => code !== undefined)]));
  return reading.map(({ parameter: { name, type, isRequired, place }, fields = [] }, i) => {
    const given = contextValue(holder, name, { optional: holder === ARGS });
    const fallback = defaults[i];
    const checked = read(
      isRequired || fallback ? given : js`${given} ?? {}`,
      type,
      fields,
      prefix + name,
      scope,
    );
    const value = fallback ? js`${given} == null ? ${fallback} : ${checked}` : checked;
    return mapped(
      place,
      used.has(variable(name).name) ? js`const ${variable(name)} = ${value};` : js`${value};`,
    );
  });
}

function read(value: Code, type: Type, fields: Reading, path: string, scope: Scope): Code {
  const where = js`${value}, ${literal(scope.message.id)}, ${literal(path)}`;
  if (type.kind === 'unknown') return NOTHING;
  if (type.kind === 'list') {
    const item = read(js`item`, type.item, fields, `${path}[]`, scope);
    return constrained(js`${helper('listArgument')}(${where}, (item) => ${item})`, type, path, scope);
  }
  if (type.kind === 'object') {
    const result = objectLiteral([...type.fields.keys()].map((name) => [name, variable(name)]));
    return js`${helper('objectArgument')}(${where}, (${FIELDS}) => {
      ${lines(readArguments(fields, result, scope, FIELDS, `${path}.`))}
      return ${result};
    })`;
  }
  const checked = constrained(js`${helper(READERS[type.kind])}(${where})`, type, path, scope);
  return type.kind === 'string' && scope.spans ? js`${CLEAN}(${checked})` : checked;
}
