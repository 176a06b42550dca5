// The values that attributes, references and defaults name.
import { type Code, helper, join, js, NOTHING } from '../../../emit/code.js';
import { literal, member, propertyKey } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import { didYouMean, nearMissFinder } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import { anyString, type Parameters, type Type, typeName } from '../catalog/model.js';
import type { Value } from '../read/ast.js';
import { lowerLiteral } from './literal.js';
import { type Operand, type Scope, variable } from './scope.js';
import { stringOf } from './text.js';

export const UNKNOWN: Operand = { code: NOTHING, type: { kind: 'unknown' } };
const STRING = anyString();
const nearMissFinders = new WeakMap<Parameters, (word: string) => string | undefined>();

export function suggest(name: string, parameters: Parameters): string {
  const find = nearMissFinders.get(parameters) ?? nearMissFinder(parameters.keys());
  nearMissFinders.set(parameters, find);
  return didYouMean(find(name));
}

export function constantOperand(constant: string | number | boolean): Operand {
  const code = literal(constant);
  if (typeof constant === 'string') return { code, constant, type: STRING };
  if (typeof constant === 'boolean') return { code, constant, type: { kind: 'bool' } };
  return {
    code,
    constant,
    type: { kind: Number.isSafeInteger(constant) ? 'int' : 'float', restrictions: [] },
  };
}

export function objectLiteral(entries: readonly (readonly [string, Code])[]): Code {
  if (entries.length === 0) return js`{}`;
  return js`{ ${join(entries.map(([name, code]) => js`${propertyKey(name)}: ${code}`))} }`;
}

export function lowerValue(value: Value, scope: Scope): Operand {
  if (value.kind === 'number') return constantOperand(value.number);
  if (value.kind === 'literal') {
    const text = lowerLiteral(value.parts, scope);
    if (text.constant !== undefined) return constantOperand(text.constant);
    return {
      code: js`${helper('limitValue')}(${stringOf(text)}, ${literal(scope.message.id)})`,
      type: STRING,
    };
  }
  const { path, place } = value;
  const { parameters } = scope;
  if (path === '.') {
    const code = objectLiteral([...parameters.keys()].map((name) => [name, variable(name)]));
    return { code, type: { kind: 'object', fields: parameters } };
  }
  if ((path === 'true' || path === 'false') && !parameters.has(path)) return constantOperand(path === 'true');
  return lowerPath(path, place, scope, ` For the text itself, write {${path}}.`);
}

/** `p.home.town` becomes `$p.home.town`. */
export function lowerPath(path: string, place: Place, scope: Scope, advice = ''): Operand {
  const { parameters, special, message, wording, lowering } = scope;
  const [root = '', ...fields] = path.split('.');
  const type = parameters.get(root)?.type;
  let operand = special.get(root) ?? (type && { code: variable(root), type });
  if (!operand) {
    const isSpecial = root === '0' || root === '1';
    const hint = isSpecial
      ? ` It stands only inside map={…}${root === '1' ? ' and the text of a math rule' : ''}.`
      : suggest(root, parameters) ||
        advice ||
        ` The base file declares one with a line $${root} under the message.`;
    if (!message.declaredBy.entry.isBroken && !wording.entry.isBroken) {
      lowering.reporter.error('unknown-argument', place, `${message.id} has no argument ${root}.${hint}`);
    }
    return UNKNOWN;
  }

  for (const name of fields.slice(0, LIMITS.nesting + 1)) {
    if (operand.type.kind === 'unknown') break;
    const field = fieldThroughLists(operand, name);
    if (!field) {
      const hint = operand.type.kind === 'object' ? suggest(name, operand.type.fields) : '';
      const text = `In ${path}, the ${typeName(operand.type)} has no field ${name}.${hint}`;
      if (!message.declaredBy.entry.isBroken) lowering.reporter.error('unknown-field', place, text);
      return UNKNOWN;
    }
    operand = field;
  }
  return operand;
}

/** The field of an object, or one flat list of that field of each object in a list. */
function fieldThroughLists({ code, type }: Operand, name: string): Operand | undefined {
  let holder: Type = type;
  let objects = code;
  for (; holder.kind === 'list'; holder = holder.item) if (holder !== type) objects = js`${objects}.flat()`;
  if (holder.kind === 'unknown') return UNKNOWN;
  const field = holder.kind === 'object' ? holder.fields.get(name)?.type : undefined;
  if (!field) return undefined;
  if (holder === type) return { code: member(code, name), type: field };
  return {
    code: js`${objects}.map((each) => ${member(js`each`, name)})`,
    type: { kind: 'list', item: field },
  };
}
