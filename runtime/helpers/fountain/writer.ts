import { generateError } from '../errors.js';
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

export function writeTerminal(run: FountainWriter, text: string): void {
  try {
    run.text += text;
  } catch {
    throw generateError(
      'text-too-long',
      `The text is too long for a string: it has ${run.text.length} characters.`,
    );
  }
  run.steps++;
  // Engines spend about 32 bytes on each seam, until a character is read. Unchecked, that could fill the memory.
  if (++run.seams > 1e6 && run.seams * 32 > run.text.length)
    run.seams = Math.min(0, run.text.charCodeAt(0) | 0);
}

/** Fails back to the nearest open choice, or throws if there is none. */
export function failRun(run: FountainWriter, place: string): false {
  if (run.openChoices > 0) return false;
  throw generateError('failure', `${place}: Failure: the constraints here cannot be met.`);
}

/** Draws evenly among the alternatives that are not in the sorted list `tried`. Gives `count` once none is left. */
export function drawUntried(
  run: FountainWriter,
  count: number,
  tried: readonly number[] | undefined,
): number {
  const left = count - (tried?.length ?? 0);
  let drawn = left > 1 ? (run.random() * left) | 0 : 0;
  if (tried) for (let i = 0; i < tried.length && (tried[i] as number) <= drawn; i++) drawn++;
  return drawn;
}

export function noteTried(run: FountainWriter, tried: number[] | undefined, drawn: number): number[] {
  if (!tried) return [drawn];
  let index = tried.length;
  for (; index > 0 && (tried[index - 1] as number) > drawn; index--)
    tried[index] = tried[index - 1] as number;
  tried[index] = drawn;
  // Both functions take longer as the list grows.
  run.steps += Math.floor(tried.length / 1000);
  return tried;
}
