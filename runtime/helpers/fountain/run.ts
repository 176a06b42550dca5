/** A variable of a Fountain production: a safe integer, a string, or unbound. */
export type FountainValue = number | string | undefined;

/** All the state of one call, other than its variables. */
export interface FountainRun {
  /** How far the text is read or written. Setting it back undoes either. */
  at: number;
  steps: number;
  maxSteps: number;
  /** How many calls are on the explicit stack. */
  depth: number;
  /** The parameters of the production that has just succeeded. */
  results: FountainValue[];
}
