import { type Code, helper, js } from './code.js';
import { literal, member } from './literals.js';

/** The value of a key in a context, which may be undefined if `optional`. Members of `Object.prototype` are not context. */
export function contextValue(context: Code, key: string, { optional = true } = {}): Code {
  return key in Object.prototype
    ? js`${helper('ownValue')}(${context}, ${literal(key)})`
    : member(context, key, { optional });
}
