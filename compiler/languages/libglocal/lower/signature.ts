// The types of a message's function.
import { type Code, type Declaration, join, js, NOTHING, ts } from '../../../emit/code.js';
import { contextType, generatorType, OPTIONS_TYPE } from '../../../emit/generator-types.js';
import { literal } from '../../../emit/literals.js';
import type { Field } from '../../../emit/module.js';
import { onlyValues, type Parameters, type Type } from '../catalog/model.js';
import { ARGS, OPTIONS } from './scope.js';

export interface Signature {
  fields: Field[];
  /** `args: …, options?: …`, which also serves as the members of a tuple. */
  parameters: Code;
  /** The type of the export. */
  type: Code;
  /** A function of that type. It declares the first `count` of the parameters. */
  arrow(count: number, body: Code): Code;
}

export function signatureOf(name: string, parameters: Parameters): Signature {
  const fields = fieldsOf(parameters);
  const args: Declaration = contextType(`Args_${name}`, fields);
  const isOptional = fields.every(({ required }) => !required);
  const declared = js`args${isOptional ? js`?` : NOTHING}: ${args}, options?: ${OPTIONS_TYPE}`;
  if (!isOptional) {
    const arrow = (count: number, body: Code): Code =>
      js`(${join([ARGS, OPTIONS].slice(0, count))}) => ${body}`;
    return { fields, parameters: declared, type: js`(${declared}) => string`, arrow };
  }
  // A type with overloads tells nothing of the parameters.
  const typed = [js`${ARGS}${ts`?: ${args}`}`, js`${OPTIONS}${ts`?: ${OPTIONS_TYPE}`}`];
  const type = generatorType(args);
  const arrow = (count: number, body: Code): Code =>
    js`${ts`(`}(${join(typed.slice(0, count))}) => ${body}${ts`) as ${type}`}`;
  return { fields, parameters: declared, type, arrow };
}

function fieldsOf(parameters: Parameters): Field[] {
  return [...parameters.values()].map(({ name, type, isRequired }) => ({
    name,
    type: typeOf(type),
    required: isRequired,
    input: type.kind === 'string' ? 'text' : 'json',
  }));
}

function typeOf(type: Type): Code {
  switch (type.kind) {
    case 'string':
      return join(onlyValues(type)?.map(literal) ?? [js`string`], js` | `);
    case 'int':
    case 'float':
      return js`number`;
    case 'bool':
      return js`boolean`;
    case 'object':
      return contextType('', fieldsOf(type.fields)).value;
    case 'list':
      // A string is iterable too, but is no list.
      return js`Iterable<${typeOf(type.item)}> & object`;
    case 'unknown':
      return js`unknown`;
  }
}
