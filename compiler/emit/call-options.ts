// How the exports of every language read the `options` of a call.
import { LIMITS } from '../limits.js';
import { type Code, js } from './code.js';

export const RANDOM_OPTION: Code = js`options?.random ?? Math.random`;
export const MAX_STEPS_OPTION: Code = js`options?.maxSteps ?? ${LIMITS.defaultMaxSteps}`;
