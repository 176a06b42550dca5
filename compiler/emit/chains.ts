// Engines and bundlers parse a chain of operators by recursion, and an array by a loop. So a long one becomes an array.

import { type Code, join, js, ts } from './code.js';

export const LONGEST_CHAIN = 64;

function chain(operands: readonly Code[], operator: Code, ofArray: Code): Code {
  if (operands.length <= LONGEST_CHAIN) return join(operands, operator);
  return js`[
    ${join(operands, js`,\n`)},
  ]${ofArray}`;
}

export const concatenation = (texts: readonly Code[]): Code => chain(texts, js` + `, js`.join('')`);
export const inOrder = (steps: readonly Code[]): Code => chain(steps, js`, `, js`.pop()${ts` as string`}`);
export const allOf = (conditions: readonly Code[]): Code => chain(conditions, js` && `, js`.every(Boolean)`);
export const anyOf = (conditions: readonly Code[]): Code => chain(conditions, js` || `, js`.some(Boolean)`);
