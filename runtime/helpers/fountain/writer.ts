import type { FountainRun } from './run.js';

export interface FountainWriter extends FountainRun {
  /** How many terminals were added to the text since it was last in one piece. */
  seams: number;
  random: () => number;
  /** How many choices could still try another alternative. */
  openChoices: number;
}

export function startWriter(random: () => number, maxSteps: number): FountainWriter {
  return { text: '', steps: 0, maxSteps, depth: 0, results: [], seams: 0, random, openChoices: 0 };
}
