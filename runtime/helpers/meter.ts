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

/** Starts what may take long or recurse. `ascend` must follow, with the same `frames`. */
export function descend(meter: DepthMeter, place: string, steps: number, frames = 1): void {
  spend(meter, place, steps);
  meter.frames += frames;
  if (meter.frames > 4000)
    throw generateError('too-deep', `${place}: The rules nest deeper than the limit of 4,000 calls.`);
}

export function ascend(meter: DepthMeter, text: string, frames = 1): string {
  meter.frames -= frames;
  return text;
}
