import { generateError } from './errors.js';

/** The work that one call has done. Every language counts with this. */
export interface Meter {
  steps: number;
  maxSteps: number;
}

export function spend(meter: Meter, place: string, steps = 1): void {
  meter.steps += steps;
  // Negated, so that a maxSteps of NaN does not lift the limit.
  if (!(meter.steps <= meter.maxSteps)) throw tooManySteps(meter.maxSteps, place);
}

function tooManySteps(maxSteps: number, place: string): Error {
  return generateError('max-steps', `${place}: The call took more than maxSteps (${maxSteps}) steps.`);
}

/** Counts a step, and one more for every 16 characters, so that no text outgrows the engine's strings. */
export function countText(meter: Meter, place: string, text: string, charactersInStep = 16): string {
  spend(meter, place, 1 + ((text.length / charactersInStep) | 0));
  return text;
}

/** For rules that may recurse. */
export interface DepthMeter extends Meter {
  /** How many more rules may nest. */
  levelsLeft: number;
  /** An estimate of the functions that are running. */
  frames: number;
}

/** Whether there is room for one more rule. If there is, `leaveRule` must follow. */
export function enterRule(meter: DepthMeter, frames: number): boolean {
  if (meter.levelsLeft === 0) return false;
  meter.levelsLeft--;
  meter.frames += frames;
  if (meter.frames <= 4000) return true;
  const advice = meter.levelsLeft < Infinity ? ' Lower maxIterations.' : '';
  throw generateError('too-deep', `The rules nest deeper than the limit of 4,000 calls.${advice}`);
}

export function leaveRule(meter: DepthMeter, frames: number): void {
  meter.levelsLeft++;
  meter.frames -= frames;
}
