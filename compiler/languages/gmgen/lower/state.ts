// What a call carries from key to key, and the code that reads it. Only functions that mention a part receive it.
import { MAX_STEPS_OPTION } from '../../../emit/call-options.js';
import { type Code, helper, js, local } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { member } from '../../../emit/literals.js';
import { CONTEXT } from '../../../sampler/parameters.js';
import type { Parameter } from '../../../sampler/tree.js';
import type { Key } from '../grammar.js';

/** The texts of definitions and assignments. */
export const STORE: Parameter = {
  local: local('store'),
  type: js`Record<string, string | undefined>`,
  initial: js`{}`,
};

export const GAPS: Parameter = {
  local: local('gaps'),
  type: helper('Gaps'),
  initial: js`${helper('noGaps')}()`,
};

export const METER = local('meter');

export function meterParameter(maxIterations: number): Parameter {
  return {
    local: METER,
    type: helper('DepthMeter'),
    initial: js`{ steps: 0, maxSteps: ${MAX_STEPS_OPTION}, levelsLeft: ${maxIterations + 1}, frames: 0 }`,
  };
}

export function isStored({ isAssigned, isDefinition }: Key): boolean {
  return isAssigned || isDefinition;
}

/** The prefix keeps a key apart from the members of `Object.prototype`. */
export function storedText({ name }: Key): Code {
  return member(STORE.local, `$${name}`);
}

export function givenValue({ name }: Key): Code {
  return contextValue(CONTEXT, name);
}

/** Whether the context or an assignment has given the key a value. It draws nothing. */
export function isSet(key: Key): Code {
  const isGiven = js`${givenValue(key)} != null`;
  return key.isAssigned ? js`${storedText(key)} !== undefined || ${isGiven}` : isGiven;
}
