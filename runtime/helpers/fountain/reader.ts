import { generateError } from '../errors.js';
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

export function readTerminal(run: FountainReader, text: string): boolean {
  if (!run.text.startsWith(text, run.at)) return false;
  run.at += text.length;
  return true;
}

/** Reads the first of the words that comes next. */
export function readAnyTerminal(run: FountainReader, words: readonly string[]): boolean {
  const next = run.text.charCodeAt(run.at);
  let index = 0;
  for (; index < words.length; index++) {
    const word = words[index] as string;
    if (word === '' || (word.charCodeAt(0) === next && readTerminal(run, word))) break;
  }
  run.steps += Math.floor(index / 100);
  return index < words.length;
}

export function unknownProduction(start: unknown): Error {
  return generateError('unknown-start', `The start production ${String(start)} does not exist.`);
}
