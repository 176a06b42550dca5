import { generateError } from '../generate-error.js';
import type { FountainRun } from './run.js';

/** A running production. It yields each call that it makes, and is told whether that succeeded. */
export interface FountainFrame extends Generator<FountainFrame, boolean, boolean> {}

/** Runs a production on an explicit stack, which can grow far deeper than the engine's. */
export function runStacked(run: FountainRun, first: FountainFrame): boolean {
  const callers: FountainFrame[] = [];
  let succeeded = false;
  run.depth++;
  for (let frame: FountainFrame | undefined = first; frame; ) {
    const next: IteratorResult<FountainFrame, boolean> = frame.next(succeeded);
    if (next.done) {
      succeeded = next.value;
      frame = callers.pop();
      run.depth--;
    } else {
      callers.push(frame);
      frame = next.value;
      run.depth++;
    }
  }
  return succeeded;
}

export function limitRunDepth(run: FountainRun, place: string, deepest: number): void {
  if (run.depth <= deepest) return;
  throw generateError('too-deep', `${place}: The recursion is too deep: the limit is ${deepest} calls.`);
}
