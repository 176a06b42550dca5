import { generateError } from '../generate-error.js';
import type { FountainRun } from './run.js';

export interface FountainWriter extends FountainRun {
  /** The text is the first `at` of these. */
  pieces: string[];
  random: () => number;
  /** How many choices could still try another alternative. */
  openChoices: number;
}

export function startWriter(random: () => number, maxSteps: number): FountainWriter {
  return { at: 0, steps: 0, maxSteps, depth: 0, results: [], pieces: [], random, openChoices: 0 };
}

export function finishWriter({ pieces, at }: FountainWriter, place: string): string {
  if (pieces.length > at) pieces.length = at;
  try {
    return pieces.join('');
  } catch {
    throw generateError('text-too-long', `${place}: The text is too long for a string.`);
  }
}
