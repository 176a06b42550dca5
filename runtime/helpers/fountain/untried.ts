import type { FountainWriter } from './writer.js';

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
