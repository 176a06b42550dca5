import { generateError } from '../errors.js';
import type { Meter } from '../meter.js';

/** A variable of a Fountain production: a safe integer, a string, or unbound. */
export type FountainValue = number | string | undefined;

/** All the state of one call, other than its variables. */
export interface FountainRun extends Meter {
  /** What is being read, or what is written so far. */
  text: string;
  /** How many calls are on the explicit stack. */
  depth: number;
  /** The parameters of the production that has just succeeded. */
  results: FountainValue[];
}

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

export function noPrecondition(place: string): Error {
  return generateError(
    'no-precondition',
    `${place}: No pre-condition selects this alternative. Start it with a constraint, or mark the production (*).`,
  );
}

export function multiplePreconditions(place: string): Error {
  return generateError(
    'multiple-preconditions',
    `${place}: Multiple pre-conditions hold in this choice. Make them exclusive, or mark the production (*).`,
  );
}

export function noPostcondition(place: string): Error {
  return generateError(
    'no-postcondition',
    `${place}: No postconditions defined for this Loop. Follow it with the constraint that ends it.`,
  );
}
