import type { Choice, Field } from '../tree.js';

/** What a pass tells the emitter about the best form for a choice. No hint changes a text. */
export interface Hints {
  /** Its list needs no name. */
  isInPlace?: boolean;
  /** What was put around each option. A later edit may have changed it. */
  before?: string;
  after?: string;
}

export type HintedChoice = Choice & Hints;

/** A field whose forms are all written out, each with these texts around it. */
export type HintedField = Field & { before?: string; after?: string };
