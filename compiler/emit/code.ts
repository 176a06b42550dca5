import type { Place } from '../source/source-file.js';
import type { HELPERS } from './helpers.generated.js';
import { shared, sharedByName } from './sharing.js';
import { type Shape, shapeOf } from './template-shape.js';

/**
 * A piece of an emitted module, printable as JavaScript or TypeScript. There is no way to make one from a plain
 * string other than the escaping functions of `literals.ts`, which is how a grammar's text stays text.
 */
export type Code = Template | Token | List | TypeOnly | Mapped | HelperUse | Local | Declaration;

/** No object literal has a private member, so only `js`, `local` and the escaping functions can make what extends it. */
declare class Sealed {
  private sealed: never;
}

interface Template extends Sealed {
  kind: 'template';
  shape: Shape;
  values: (Code | number)[];
}

export interface Token extends Sealed {
  kind: 'token';
  text: string;
}

interface List {
  kind: 'list';
  items: readonly Code[];
  separator: Code;
}

interface TypeOnly {
  kind: 'type-only';
  code: Code;
}

interface Mapped {
  kind: 'mapped';
  place: Place;
  code: Code;
}

export type HelperName = keyof typeof HELPERS;

interface HelperUse {
  kind: 'helper';
  name: HelperName;
}

export interface Local extends Sealed {
  kind: 'local';
  name: string;
}

/**
 * A top-level `const` or `type`. Inside other code it prints as its name. The printer picks that name from the
 * hint, and prints just the declarations that the exports reach, each after what it uses.
 */
export interface Declaration {
  kind: 'declaration';
  /** A `function` is a constant that runs nothing as the module loads, so it may be part of a cycle. */
  form: 'constant' | 'function' | 'type';
  hint: string;
  /** May be set after the declaration is first used, for recursion. */
  value: Code;
  type?: Code;
  /** For a generic type: `<T>`. */
  typeParameters?: Code;
  place?: Place;
  doc?: string;
}

/**
 * Code from a template. Its common indentation is dropped, and a value of several lines takes the indentation of
 * the line that it stands in. Every word in the template is safe from being shadowed by a declaration.
 */
export function js(strings: TemplateStringsArray, ...values: (Code | number)[]): Code {
  return shared(strings, values, () => ({ kind: 'template', shape: shapeOf(strings), values }) as Template);
}

/** As `js`, for code that only TypeScript output holds: ts`: string`. */
export function ts(strings: TemplateStringsArray, ...values: (Code | number)[]): Code {
  const code = js(strings, ...values);
  return shared(ts, [code], () => ({ kind: 'type-only', code }));
}

export const NOTHING: Code = js``;

export function join(items: readonly Code[], separator: Code = js`, `): Code {
  if (items.length === 1) return items[0] as Code;
  return shared(separator, items, () => ({ kind: 'list', items, separator }));
}

export function lines(items: readonly Code[]): Code {
  return join(items, js`\n`);
}

/** Maps `code` back to its place in the grammar. */
export function at(place: Place, code: Code): Code {
  return { kind: 'mapped', place, code };
}

/** A function or a type of `runtime/helpers/`, which the printer inlines or imports. */
export const helper: (name: HelperName) => Code = sharedByName((name) => ({ kind: 'helper', name }));

/** A parameter or variable. `name` must be an identifier; prefix one that a grammar chose, to avoid keywords. */
export const local: (name: string) => Local = sharedByName((name) => {
  if (!/^[A-Za-z_$][\w$]*$/.test(name)) throw new Error(`${JSON.stringify(name)} is not an identifier.`);
  return { kind: 'local', name } as Local;
});

type Details = Pick<Declaration, 'type' | 'typeParameters' | 'place' | 'doc'>;

type Declarer = (hint: string, value: Code, details?: Details) => Declaration;

function declarer(form: Declaration['form']): Declarer {
  return (hint, value, details) => ({ kind: 'declaration', form, hint, value, ...details });
}

export const declareConstant: Declarer = declarer('constant');
export const declareFunction: Declarer = declarer('function');
export const declareType: Declarer = declarer('type');

/** Calls `visit` on `code` and all inside it, without following declarations. */
export function walk(code: Code, withTypes: boolean, visit: (code: Code) => void): void {
  visit(code);
  switch (code.kind) {
    case 'template':
      for (const value of code.values) if (typeof value !== 'number') walk(value, withTypes, visit);
      break;
    case 'list':
      for (const item of code.items) walk(item, withTypes, visit);
      walk(code.separator, withTypes, visit);
      break;
    case 'mapped':
      walk(code.code, withTypes, visit);
      break;
    case 'type-only':
      if (withTypes) walk(code.code, withTypes, visit);
      break;
  }
}
