import { type Code, js, local } from '../emit/code.js';
import type { Parameter } from './tree.js';

export const RANDOM: Parameter = {
  local: local('random'),
  type: js`() => number`,
  initial: js`options?.random ?? Math.random`,
};

export const CONTEXT = local('context');

export function contextParameter(type: Code): Parameter {
  return { local: CONTEXT, type: js`${type} | undefined`, initial: CONTEXT };
}
