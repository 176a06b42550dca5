// The types that the exports of every language share.
import { type Code, type Declaration, declareType, js, lines } from './code.js';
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
      ${lines(fields.map(fieldType))}
    }`,
  );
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

/** The type of an export whose context is optional. Its function has to be cast to it. */
export function generatorType(context: Code): Code {
  return js`${GENERATOR_TYPE}<${context}>`;
}
