import type { Work } from '../work/work.js';
import type { Tasks } from '../worker/protocol.js';
import type { Runner } from '../worker/runner.js';

export interface View {
  /** Works out what to show, and gives a function that shows it, which is not called if the work has changed. */
  prepare(runner: Runner<Tasks>, seconds: number, work: Work): Promise<() => void>;
  /** Forgets all about the grammar that was open. */
  clear(): void;
}
