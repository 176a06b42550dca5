import { type Code, js } from '../../emit/code.js';
import type { Node, Rule, Subject } from '../tree.js';
import type { Picking } from './pick-forms.js';

/**
 * Code that gives a string. Its form says where it may stand: a `primary` anywhere, a `sum` beside a `+`, a `loose`
 * one only as a whole argument, and a `block` of statements that returns only as the body of a function.
 */
export interface Fragment {
  code: Code;
  form: 'primary' | 'sum' | 'loose' | 'block';
}

export function asStatements({ code, form }: Fragment): Code {
  return form === 'block' ? code : js`return ${code};`;
}

/** What the code of a node may ask of the emitter. */
export interface Scope {
  /** The rule being emitted, to name declarations after. */
  ruleName: string;
  rule: Rule;
  isObserved: boolean;
  picking: Picking;
  /** A call of a rule whose function gives a row or a number. */
  value(rule: Rule): Code;
  /** Makes a pick, and gives what a test sees of it. */
  subject(subject: Subject): Code;
  /** A declaration that is made once for each key. */
  shared(key: string, declare: () => Code): Code;
  /** Whether one call may use that rule's deck again. */
  mayDealTwice(): boolean;
  fragment(node: Node): Fragment;
  /** Code that may stand as an argument. */
  expression(node: Node): Code;
  /** Code that may stand before a `.`. */
  primary(node: Node): Code;
  /** A call of a rule that has an `argument`. */
  call(rule: Rule, argument: Code): Code;
  /** Draws an index below `count`, evenly. A custom node draws only with this, or with a number that it drops. */
  pick(count: Code): Code;
  /** The text of a node that always gives the same one, and draws nothing. */
  textOf(node: Node): string | undefined;

  /** A constant array. Those that are equal are declared once. `value` makes it in another way than as a literal. */
  table(hint: string, texts: string[], value?: Code): Code;
}
