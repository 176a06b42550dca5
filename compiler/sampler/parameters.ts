import { RANDOM_OPTION } from '../emit/call-options.js';
import { type Code, js, local } from '../emit/code.js';
import type { Parameter } from './tree.js';

export const RANDOM: Parameter = {
  local: local('random'),
  type: js`() => number`,
  initial: RANDOM_OPTION,
};

export const CONTEXT = local('context');

export function contextParameter(type: Code): Parameter {
  return { local: CONTEXT, type: js`${type} | undefined`, initial: CONTEXT };
}
