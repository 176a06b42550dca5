// What the observed form of a module tells, and asks. `enumerate` and `trace` each run it with an observer of their own.
import type { Meter } from '../../runtime/helpers/meter.js';

/** A file's name, and the line and column of a start and of an end. */
export type Spot = [filename: string, line: number, column: number, endLine: number, endColumn: number];

/** A rule; with no name, a choice inside one; and with no spot either, any part of an option. */
export interface RuleSite {
  rule?: string;
  spot?: Spot;
  /** Whether it may give a text that was made earlier in the call. */
  mayRecall?: boolean;
}

/** Where a trace can go back to. */
export type Trail = unknown;

export interface Observer {
  /** Where a language builds one text and gives its length `at` each end, the part between is the rule's. */
  enter(site: RuleSite, at?: number): void;
  leave<Text extends string | number>(textOrAt: Text): Text;
  /** The running rule has taken that one of these options. Gives `index` back. */
  take(spots: Spot[], index: number): number;

  /**
   * The one question about chance: which index to take, given the weights now. Those are `weights`, or so many equal
   * ones, less the indexes that are `out`. The module has `drawn` one in its own way, which the observer may overrule.
   */
  choose(weights: readonly number[] | number, drawn: number, out?: readonly number[]): number;
  /** Runs an `attempt`, which gives nothing where it is rejected, up to so many times. It has no state but the meter. */
  retry(
    site: object,
    attempts: number,
    attempt: (meter: Meter) => string | undefined,
    meter?: Meter,
  ): string | undefined;

  mark(): Trail;
  rewind(trail: Trail): void;
  /** A function that may run after its rule has ended, and a way to finish the texts that waited for it. */
  later<Given>(task: (given: Given) => string): (given: Given) => string;
  settle(finish: (text: string) => string): void;
  watch<Watched extends Meter>(meter: Watched): Watched;
}

/** An observed module tells of each rule, and a detailed one also of each part of an option. */
export type Form = 'observed' | 'detailed';
