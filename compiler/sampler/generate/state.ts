// What a call carries from rule to rule. An export hands each part to just the functions whose code mentions it.

import { MAX_STEPS_OPTION, RANDOM_OPTION } from '../../emit/call-options.js';
import type { Code, Local } from '../../emit/code.js';
import { helper, js, local, NOTHING } from '../../emit/code.js';
import { contextType } from '../../emit/export-types.js';
import { member, placeText } from '../../emit/literals.js';
import type { Context } from '../../model/exports.js';
import type { Place } from '../../source/source-file.js';

export interface Parameter {
  local: Local;
  type: Code;
  /** Its value, from the export's `context` and `options`. */
  initial: Code;
}

export const RANDOM: Parameter = { local: local('random'), type: js`() => number`, initial: RANDOM_OPTION };

export const CONTEXT = local('context');

export function contextParameter(context: Context): Parameter {
  return { local: CONTEXT, type: js`${contextType(context)} | undefined`, initial: CONTEXT };
}

/** The texts that rules keep for the rest of the call. */
export const STORE: Parameter = {
  local: local('store'),
  type: js`Record<string, string | undefined>`,
  initial: js`{}`,
};

/** The prefix keeps a name apart from the members of `Object.prototype`. */
export function storedText(name: string): Code {
  return member(STORE.local, `$${name}`);
}

/** The row, or the number, of each rule that has `picks`. An export starts it with those that the program gives. */
export const PICKS: Parameter = {
  local: local('picks'),
  type: js`Record<string, number | undefined>`,
  initial: js`{}`,
};

/** The same two for local rules, in a grammar that picks those anew somewhere. */
export const LOCAL_STORE: Parameter = { ...STORE, local: local('localStore') };
export const LOCAL_PICKS: Parameter = { ...PICKS, local: local('localPicks') };

/** What the decks have dealt. Without a caller's memory it lasts for one call. */
export const MEMORY: Parameter = {
  local: local('memory'),
  type: js`object`,
  initial: js`options?.memory ?? {}`,
};

/** The cards that have come in this call. */
export const DEALT: Parameter = { local: local('dealt'), type: helper('Dealt'), initial: js`{}` };

export const METER = local('meter');

/** With `levels`, which is how many rules may nest, it can also serve `guarded`. */
export function meterParameter(levels?: number): Parameter {
  const depth = levels === undefined ? NOTHING : js`, levelsLeft: ${levels}, frames: 0`;
  const type = helper(levels === undefined ? 'Meter' : 'DepthMeter');
  return { local: METER, type, initial: js`{ steps: 0, maxSteps: ${MAX_STEPS_OPTION}${depth} }` };
}

/** `text`, counted against `maxSteps`. */
export function counted(text: Code, place: Place, charactersInStep?: number): Code {
  const rate = charactersInStep ? js`, ${charactersInStep}` : NOTHING;
  return js`${helper('countText')}(${METER}, ${placeText(place)}, ${text}${rate})`;
}

/** `text`, counted as so many steps beforehand, and as so many running functions meanwhile. */
export function guarded(text: Code, place: Code, steps: number, frames: number): Code {
  const more = frames > 1 ? js`, ${frames}` : NOTHING;
  return js`(${helper('descend')}(${METER}, ${place}, ${steps}${more}), ${helper('ascend')}(${METER}, ${text}${more}))`;
}
