// The model's types, as code. TypeScript output and declarations both get theirs from here.

import type { Context, Entry, Field, ValueType } from '../model/exports.js';
import { remember } from '../remember.js';
import type { Code, Declaration } from './code.js';
import { declareConstant, declareFunction, declareType, join, js, lines, NOTHING, ts } from './code.js';
import { literal, propertyKey } from './literals.js';

export const OPTIONS_TYPE: Declaration = declareType(
  'GenerateOptions',
  js`{
    /** Returns numbers in [0, 1). The default is Math.random. */
    random?: (() => number) | undefined;
    locale?: string | undefined;
    maxSteps?: number | undefined;
  }`,
);

// `this: never` keeps a direct call from passing a number, which would look like a seed and be ignored.
const callsWith = (options: Code): Code => js`{
  /** Only as the callback of Array.from or map. */
  (this: never, context: Context | undefined, index: number): string;
  (context?: Context, options?: ${options}): string;
}`;
const GENERATOR_TYPE = declareType('TextGenerator', callsWith(OPTIONS_TYPE), {
  typeParameters: js`<Context>`,
});
const GENERATOR_WITH_OPTIONS_TYPE = declareType('TextGeneratorWith', callsWith(js`Options`), {
  typeParameters: js`<Context, Options>`,
});

// An empty object type would accept any key.
const NO_CONTEXT = declareType('NoContext', js`{ ''?: never }`);
const FIGURES_TYPE = declareType('Figures', js`{ readonly weight: number; readonly combinations: number }`);
const PARSE_RESULT = declareType('ParseResult', js`{ ok: true; rest: string } | { ok: false }`);
const SIMPLE_TYPES = {
  text: js`string | number`,
  'integer-or-text': js`number | string`,
  values: declareType(
    'KeyValue',
    js`string | number | readonly (string | number | { value: string | number; weight?: number })[]`,
  ),
  number: js`number`,
  boolean: js`boolean`,
  unknown: js`unknown`,
};

export function valueType(type: ValueType): Code {
  if (type.kind === 'string') return join(type.only?.map(literal) ?? [js`string`], js` | `);
  if (type.kind === 'one-of') {
    const isBoolean = type.values.includes(true) && type.values.includes(false);
    return isBoolean ? js`boolean` : join(type.values.map(literal), js` | `);
  }
  if (type.kind === 'object') return objectType(type.fields.map(fieldType));
  // A string is iterable too, but is no list.
  return type.kind === 'list' ? js`Iterable<${valueType(type.item)}> & object` : SIMPLE_TYPES[type.kind];
}

function objectType(members: Code[]): Code {
  return js`{
    ${lines(members)}
  }`;
}

/** Each context and field gives the same code every time, and so is declared once. */
const contextTypes = new WeakMap<Context, Declaration>();
const optionTypes = new WeakMap<NonNullable<Context['options']>, Declaration>();
const generatorTypes = new WeakMap<Context, Code>();
const generatorEnds = new WeakMap<Context, [head: Code, tail: Code]>();
const areOptional = new WeakMap<Context, boolean>();
const fieldTypes = new WeakMap<Field, Code>();

function fieldType(field: Field): Code {
  return remember(fieldTypes, field, ({ name, type, required }) => {
    if (required) return js`${propertyKey(name)}: ${valueType(type)};`;
    // Every object inherits such a key, so `{}` has to remain a valid context.
    const inherited =
      name in Object.prototype && !name.startsWith('__') ? js` | Object[${literal(name)}]` : NOTHING;
    return js`${propertyKey(name)}?: ${valueType(type)}${inherited} | undefined;`;
  });
}

export function contextType(context: Context): Declaration {
  return remember(contextTypes, context, ({ hint, fields, otherKeys = [] }) => {
    const [first] = otherKeys;
    const named =
      fields.length === 0
        ? NO_CONTEXT
        : declareType(first ? `Named${hint}` : hint, objectType(fields.map(fieldType)));
    if (!first) return named;
    const fixed = (text: string): Code => (text ? js`\${${literal(text)}}` : NOTHING);
    const names = otherKeys.map(({ prefix, suffix }) => js`\`${fixed(prefix)}\${string}${fixed(suffix)}\``);
    // An interface lacks the index signature, hence the union.
    return declareType(
      hint,
      js`${named} | (${named} & Partial<Record<${join(names, js` | `)}, ${valueType(first.type)} | undefined>>)`,
    );
  });
}

export function isContextOptional(context: Context): boolean {
  return remember(areOptional, context, ({ fields }) => fields.every(({ required }) => !required));
}

function optionsType({ options }: Context): Code {
  if (!options) return OPTIONS_TYPE;
  return remember(optionTypes, options, ({ hasMemory, modifiers = [] }) => {
    const functions = modifiers.map(
      (name) => js`${propertyKey(name)}?: ((text: string, ...parameters: string[]) => string) | undefined;`,
    );
    const members = [
      ...(hasMemory
        ? [js`/** At first {}. The decks carry on in it from call to call. */\nmemory?: object | undefined;`]
        : []),
      ...(functions.length > 0 ? [js`modifiers?: ${objectType(functions)} | undefined;`] : []),
    ];
    return declareType('GrammarOptions', js`${OPTIONS_TYPE} & ${objectType(members)}`);
  });
}

export function generatorType(context: Context): Code {
  const isOptional = isContextOptional(context);
  if (!isOptional || context.returns) {
    const returns = valueType(context.returns ?? { kind: 'string' });
    return js`((context${isOptional ? js`?` : NOTHING}: ${contextType(context)}, options?: ${optionsType(context)}) => ${returns})`;
  }
  return remember(generatorTypes, context, () =>
    context.options
      ? js`${GENERATOR_WITH_OPTIONS_TYPE}<${contextType(context)}, ${optionsType(context)}>`
      : js`${GENERATOR_TYPE}<${contextType(context)}>`,
  );
}

/** `args: …, options?: …`, which also serves as the members of a tuple. */
export function messageParameters(context: Context): Code {
  return js`args${isContextOptional(context) ? js`?` : NOTHING}: ${contextType(context)}, options?: ${OPTIONS_TYPE}`;
}

function entryType(entry: Entry): Code {
  const { context } = entry;
  if (entry.role === 'generator') {
    if (!isContextOptional(context) && !entry.figures) return js`(${messageParameters(context)}) => string`;
    return entry.figures ? js`${generatorType(context)} & ${FIGURES_TYPE}` : generatorType(context);
  }
  if (entry.role === 'lookup') {
    const rows = entry.messages.map(
      ({ id, context }) => js`${literal(id)}: [${messageParameters(context)}];`,
    );
    const byId = declareType('MessageParameters', objectType(rows));
    return js`<Id extends keyof ${byId}>(id: Id, ...rest: ${byId}[Id]) => string`;
  }
  const options = declareType(
    'ParseOptions',
    js`{
      /** The production to read the text as. */
      start?: ${join(entry.starts.map(literal), js` | `)} | undefined;
      maxSteps?: number | undefined;
    }`,
  );
  return js`(text: string, context?: ${contextType(context)}, options?: ${options}) => ${PARSE_RESULT}`;
}

/** The declaration of an entry, with its type. Its value may be set later. */
export function declareEntry(entry: Entry, value = NOTHING): Declaration {
  const { hint, place, doc } = entry;
  const declare = entry.role === 'generator' && entry.figures ? declareConstant : declareFunction;
  return declare(hint, value, { type: entryType(entry), place, doc });
}

/** `(context, options) => body`. */
function generatorFunction(context: Context, body: Code): Code {
  const [head, tail] = remember(generatorEnds, context, (): [Code, Code] => [
    js`${ts`(`}(context${ts`?: ${contextType(context)}`}, options${ts`?: ${optionsType(context)}`}) =>`,
    ts`) as ${generatorType(context)}`,
  ]);
  return js`${head} ${body}${tail}`;
}

/** Declares a generator with this body, and with the figures that a pool reads, if it has any. */
export function declareGenerator(entry: Entry, body: Code): Declaration {
  const value = generatorFunction(entry.context, body);
  if (entry.role !== 'generator' || !entry.figures) return declareEntry(entry, value);
  const withFigures = js`/* @__PURE__ */ Object.assign(
    ${value},
    { weight: ${entry.figures.weight}, combinations: ${entry.figures.combinations} },
  )`;
  return declareEntry(entry, withFigures);
}
