import { tooManySteps } from '../too-many-steps.js';

export interface ExclusionBudget {
  maxSteps: number;
  used: number;
}

export function spendOnExclusion(budget: ExclusionBudget, steps: number, place: string): void {
  budget.used += steps;
  if (budget.used > budget.maxSteps) throw tooManySteps(budget.maxSteps, place);
}
