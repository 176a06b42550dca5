import type { Code, Declaration, Local } from '../../../emit/code.js';
import { at, local, walk } from '../../../emit/code.js';
import { observed, ruleSite } from '../../../emit/observer.js';
import type { Place } from '../../../source/source-file.js';
import type { Message, Wording } from '../analyse/catalog.js';
import type { RuleSet } from '../analyse/terms.js';
import type { LangFile } from '../parse/lang-file.js';
import { STDLIB } from '../parse/stdlib.js';
import type { DynamicTargets } from './dynamic-targets.js';
import type { LocaleMatchers } from './locale-matchers.js';
import type { SpanForm } from './span-form.js';

export const ARGS = local('args');
export const OPTIONS = local('options');
/** Takes out of a caller's text what would pass for styling. Text that another message passes is left alone. */
export const CLEAN = local('clean');
/** The name that the math rules gave a number. One variable serves all, since a choice is made before its branch runs. */
export const FORM = local('form');

/** What all the messages of a module share. */
export interface Shared {
  /** Not there for plain text. */
  spans: SpanForm | undefined;
  /** Each message's function, `(args, options)`, declared before any is written. */
  functions: Map<Message, Declaration>;
  /** A set of rules has at most one function, however many messages use it. */
  ruleFunctions: Map<RuleSet, Declaration>;
  localeMatchers: LocaleMatchers;
  dynamic: DynamicTargets;
  isObserved: boolean;
}

/** What the code for a wording, or for the defaults of a message, is made with. */
export interface Scope extends Shared {
  message: Message;
  file: LangFile;
}

/** The `$` keeps an argument's name clear of keywords, and of every other name. */
export function variable(name: string): Local {
  return local(`$${name.replaceAll('-', '$')}`);
}

/** The built-in file is on no disk, so source maps leave it out. */
export function mapped(place: Place, code: Code): Code {
  return place.file === STDLIB ? code : at(place, code);
}

/** The names of the variables in `code`. */
export function variablesIn(code: Code): Set<string> {
  const names = new Set<string>();
  walk(code, false, (each) => each.kind === 'local' && names.add(each.name));
  return names;
}

/** In the observed form, tells that `text` is that of a wording. What is built in has no place to tell of. */
export function observedWording({ file, entry }: Wording, text: Code, { isObserved }: Shared): Code {
  return isObserved && file.source !== STDLIB ? observed(ruleSite(entry.id, entry.place), text) : text;
}
