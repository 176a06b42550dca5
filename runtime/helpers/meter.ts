import { tooManySteps } from './too-many-steps.js';

/** The work that one call has done. */
export interface Meter {
  steps: number;
  maxSteps: number;
}

export function spend(meter: Meter, steps: number, place: string): void {
  meter.steps += steps;
  // Negated, so that a maxSteps of NaN does not lift the limit.
  if (!(meter.steps <= meter.maxSteps)) throw tooManySteps(meter.maxSteps, place);
}
