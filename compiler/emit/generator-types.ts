// The types that the exports of every language share.
import { type Code, type Declaration, declareType, js, lines, ts } from './code.js';
import { literal, propertyKey } from './literals.js';
import type { Field } from './module.js';

export const OPTIONS_TYPE: Declaration = declareType(
  'GenerateOptions',
  js`{
    /** Returns numbers in [0, 1). The default is Math.random. */
    random?: (() => number) | undefined;
    locale?: string | undefined;
    maxSteps?: number | undefined;
  }`,
);

// An empty object type would accept any key.
const NO_CONTEXT = declareType('NoContext', js`{ ''?: never }`);

/** The type of a context with these fields. Share it among the exports that take the same ones. */
export function contextType(hint: string, fields: readonly Field[]): Declaration {
  if (fields.length === 0) return NO_CONTEXT;
  return declareType(
    hint,
    js`{
      ${lines(fields.map(sharedFieldType))}
    }`,
  );
}

const fieldTypes = new WeakMap<Field, Code>();

function sharedFieldType(field: Field): Code {
  const code = fieldTypes.get(field) ?? fieldType(field);
  fieldTypes.set(field, code);
  return code;
}

function fieldType({ name, type, required }: Field): Code {
  if (required) return js`${propertyKey(name)}: ${type};`;
  if (!(name in Object.prototype) || name.startsWith('__'))
    return js`${propertyKey(name)}?: ${type} | undefined;`;
  // Every object inherits this key, so `{}` has to remain a valid context.
  return js`${propertyKey(name)}?: ${type} | Object[${literal(name)}] | undefined;`;
}

// `this: never` keeps a direct call from passing a number, which would look like a seed and be ignored.
const GENERATOR_TYPE = declareType(
  'TextGenerator',
  js`{
    /** Only as the callback of Array.from or map. */
    (this: never, context: Context | undefined, index: number): string;
    (context?: Context, options?: ${OPTIONS_TYPE}): string;
  }`,
  { typeParameters: js`<Context>` },
);

const generatorParts = new WeakMap<Code, { type: Code; before: Code; after: Code }>();

/** Thousands of exports may take the same context, so they share this code. */
function partsFor(context: Code): { type: Code; before: Code; after: Code } {
  let parts = generatorParts.get(context);
  if (!parts) {
    const type = js`${GENERATOR_TYPE}<${context}>`;
    const before = js`${ts`(`}(context${ts`?: ${context}`}, options${ts`?: ${OPTIONS_TYPE}`}) =>`;
    parts = { type, before, after: ts`) as ${type}` };
    generatorParts.set(context, parts);
  }
  return parts;
}

/** The type of an export whose context is optional. */
export function generatorType(context: Code): Code {
  return partsFor(context).type;
}

/** `(context, options) => body`, of that type. */
export function generatorFunction(context: Code, body: Code): Code {
  const { before, after } = partsFor(context);
  return js`${before} ${body}${after}`;
}
