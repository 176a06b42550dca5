import { MAX_STEPS_OPTION, RANDOM_OPTION } from '../emit/call-options.js';
import { type Code, helper, js, local } from '../emit/code.js';
import type { Parameter } from './tree.js';

export const RANDOM: Parameter = {
  local: local('random'),
  type: js`() => number`,
  initial: RANDOM_OPTION,
};

/** The steps that a call has taken. Only the functions that count steps are handed it. */
export const METER: Parameter = {
  local: local('meter'),
  type: helper('Meter'),
  initial: js`{ steps: 0, maxSteps: ${MAX_STEPS_OPTION} }`,
};

export const CONTEXT = local('context');

export function contextParameter(type: Code): Parameter {
  return { local: CONTEXT, type: js`${type} | undefined`, initial: CONTEXT };
}
