// What the code for each construct is made with.
import { at, type Code, type Declaration, type Local, local } from '../../../emit/code.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { Catalog, Message, Parameters, Type, Wording } from '../catalog/model.js';
import type { NameResolver } from '../catalog/resolve-name.js';
import type { Reference } from '../read/ast.js';
import { STDLIB } from '../read/stdlib.js';
import type { DynamicTargets } from './dynamic-targets.js';
import type { RuleSets } from './math-rules.js';
import type { SpanForm } from './span-form.js';

export const ARGS = local('args');
export const OPTIONS = local('options');
/** Takes out of a caller's text what would pass for styling. Text that another message passes is left alone. */
export const CLEAN = local('clean');
/** The name that the math rules gave a number. One variable serves all, since a choice is made before its branch runs. */
export const FORM = local('form');

/** What all the messages of a module share. */
export interface Lowering {
  catalog: Catalog;
  reporter: Reporter;
  resolve: NameResolver;
  /** Not there for plain text. */
  spans: SpanForm | undefined;
  ruleSets: RuleSets;
  dynamic: DynamicTargets;
  /** Each message's function, `(args, options)`, declared before any is written. */
  functions: Map<Message, Declaration>;
  /** The calls in each wording, and in each message's defaults. */
  calls: Map<Wording | Message, Call[]>;
}

export interface Call {
  target: Message;
  place: Place;
  /** Not there for the messages of stdlib that an argument brings in. */
  reference: Reference | undefined;
}

export interface Scope {
  lowering: Lowering;
  message: Message;
  wording: Wording;
  parameters: Parameters;
  /** `${0}` and `${1}`, inside the attributes that give them. */
  special: ReadonlyMap<string, Operand>;
  /** How many choices and lists lie around this place. */
  depth: number;
  calls: Call[];
}

/** A value, as code. */
export interface Operand {
  code: Code;
  type: Type;
  /** The value itself, where the compiler knows it. */
  constant?: string | number | boolean | undefined;
  /** For `${1}` in a math rule's text: how the argument around it is formatted. */
  format?: ReadonlyMap<string, Code>;
  isLocalised?: boolean;
}

/** Starts on a wording, or on the defaults of a message. */
export function openScope(lowering: Lowering, message: Message, wording?: Wording): Scope {
  const calls: Call[] = [];
  lowering.calls.set(wording ?? message, calls);
  const { parameters, declaredBy } = message;
  return {
    lowering,
    message,
    wording: wording ?? declaredBy,
    parameters,
    special: new Map(),
    depth: 0,
    calls,
  };
}

export function innerScope(scope: Scope, special: Record<string, Operand> = {}): Scope {
  return {
    ...scope,
    special: new Map([...scope.special, ...Object.entries(special)]),
    depth: scope.depth + 1,
  };
}

/** The `$` keeps an argument's name clear of keywords, and of every other name. */
export function variable(name: string): Local {
  return local(`$${name.replaceAll('-', '$')}`);
}

/** The built-in file is on no disk, so source maps leave it out. */
export function mapped(place: Place, code: Code): Code {
  return place.file === STDLIB ? code : at(place, code);
}
