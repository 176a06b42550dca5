import { generateError } from '../generate-error.js';
import { spend } from '../meter.js';

/** What one call has used up. */
export interface KeyMeter {
  steps: number;
  maxSteps: number;
  /** How many more keys may nest. */
  levelsLeft: number;
  /** An estimate of the functions that are running. */
  frames: number;
}

export function newKeyMeter(maxIterations: number, maxSteps: number): KeyMeter {
  // The export's own key takes the one level more.
  return { steps: 0, maxSteps, levelsLeft: maxIterations + 1, frames: 0 };
}

/** Whether there is room for one more key. If there is, `leaveKey` must follow. */
export function enterKey(meter: KeyMeter, frames: number): boolean {
  if (meter.levelsLeft === 0) return false;
  meter.levelsLeft--;
  meter.frames += frames;
  if (meter.frames <= 4000) return true;
  throw generateError('too-deep', 'The keys nest deeper than the limit of 4,000 calls. Lower maxIterations.');
}

export function leaveKey(meter: KeyMeter, frames: number): void {
  meter.levelsLeft++;
  meter.frames -= frames;
}

/** Counts a step, and one more for every 16 characters, so that no text outgrows the engine's strings. */
export function countText(meter: KeyMeter, place: string, text: string, charactersInStep = 16): string {
  spend(meter, 1 + ((text.length / charactersInStep) | 0), place);
  return text;
}
