/** A variable of a Fountain production: a safe integer, a string, or unbound. */
export type FountainValue = number | string | undefined;

/** All the state of one call, other than its variables. */
export interface FountainRun {
  /** What is being read, or what is written so far. */
  text: string;
  steps: number;
  maxSteps: number;
  /** How many calls are on the explicit stack. */
  depth: number;
  /** The parameters of the production that has just succeeded. */
  results: FountainValue[];
}
