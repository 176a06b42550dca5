import { remember } from '../../../remember.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { MathRule, Part, Reference } from '../ast.js';
import type { LangFile } from '../parse/lang-file.js';
import type { Catalog, Message, Parameters, Wording } from './catalog.js';
import type { NameResolver } from './resolve-name.js';
import type { Operand, RuleSet, Term } from './terms.js';
/** What the checks of all the messages share. */
export interface Checking {
  catalog: Catalog;
  reporter: Reporter;
  resolve: NameResolver;
  /** Whether spans become anything. */
  hasSpans: boolean;
  /** Whether some message reads an id from an argument, and the texts that could be one. */
  passedIds: { isRead: boolean; texts: Set<string> };
  ruleSets: Map<LangFile | MathRule[], RuleSet>;
  /** The calls in each wording, and in the defaults of each message's arguments. */
  calls: Map<Wording | Parameters, Call[]>;
  /** Texts hold values, which hold texts. This closes that circle. */
  checkText(parts: readonly Part[], scope: Scope): Term[];
}

export interface Call {
  target: Message;
  place: Place;
  /** Not there for the messages of stdlib that an argument brings in. */
  reference: Reference | undefined;
}

/** A spot in a wording, or in the defaults of a message. */
export interface Scope extends Checking {
  message: Message;
  wording: Wording;
  parameters: Parameters;
  /** `${0}` and `${1}`, inside the attributes that give them. */
  special: ReadonlyMap<string, Operand>;
  /** How many choices and lists lie around it. */
  depth: number;
  /** What has been called, and which arguments have been read. */
  called: Call[];
  read: Set<string>;
}

export function openScope(checking: Checking, message: Message, wording?: Wording): Scope {
  const { parameters, declaredBy } = message;
  const called = remember(checking.calls, wording ?? parameters, (): Call[] => []);
  return {
    ...checking,
    message,
    wording: wording ?? declaredBy,
    parameters,
    special: new Map(),
    depth: 0,
    called,
    read: new Set(),
  };
}

export function innerScope(scope: Scope, special: Record<string, Operand> = {}): Scope {
  return {
    ...scope,
    special: new Map([...scope.special, ...Object.entries(special)]),
    depth: scope.depth + 1,
  };
}
