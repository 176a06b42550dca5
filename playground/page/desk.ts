import type { Found } from '../work/keeper.js';
import type { Origin } from '../work/origin.js';
import type { Work } from '../work/work.js';

/** The open work, as the parts of the page read and change it. */
export interface Desk {
  work(): Work;
  origin(): Origin | undefined;
  /** The editor follows a change of the files. */
  change(changes: Partial<Work>): void;
  /** Notes what is now on disk, and the files that the page then has. */
  rebase(origin: Origin, files?: Work['files']): void;
  show(name: string): void;
  /** Opens other work. What was open stays as a draft, if it was edited. Tells whether the reader went on. */
  open(found: Found): boolean;
}
