import { tooManySteps } from '../too-many-steps.js';
import type { FountainRun } from './run.js';

export function chargeRun(run: FountainRun, place: string, steps = 1): void {
  run.steps += steps;
  // Negated, so that a maxSteps of NaN does not lift the limit.
  if (!(run.steps <= run.maxSteps)) throw tooManySteps(run.maxSteps, place);
}
