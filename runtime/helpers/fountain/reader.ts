import { generateError } from '../generate-error.js';
import type { FountainRun } from './run.js';

export interface FountainReader extends FountainRun {
  /** How much of the text is read. */
  at: number;
}

export function startReader(text: string, maxSteps: number): FountainReader {
  if (typeof text !== 'string') throw generateError('bad-text', 'The text to read must be a string.');
  return { text, steps: 0, maxSteps, depth: 0, results: [], at: 0 };
}

export function finishReader(run: FountainReader, ok: boolean): { ok: true; rest: string } | { ok: false } {
  return ok ? { ok, rest: run.text.slice(run.at) } : { ok };
}
