// What the observed form of a module tells, and asks. `enumerate` and `trace` each run it with an observer of their own.
import type { Meter } from '../../runtime/helpers/meter.js';

/** A file's name, and the line and column of a start and of an end. */
export type Spot = [filename: string, line: number, column: number, endLine: number, endColumn: number];

/** A rule, or, with no name, a choice inside one. */
export interface RuleSite {
  rule?: string;
  spot: Spot;
}

export interface ChoiceSite {
  weights: number[];
  /** Those of its options, if it is the choice that the running rule starts with. */
  spots?: Spot[];
}

/** Where a trace can go back to. */
export type Trail = unknown;

export interface Observer {
  /** Where a language builds one text and gives its length `at` each end, the part between is the rule's. */
  enter(site: RuleSite, at?: number): void;
  leave<Text extends string | number>(textOrAt: Text): Text;
  /** The running rule has taken this option. */
  take(spot: Spot): void;

  /** Each of these gives an index, as the ordinary module would from the next number. */
  choose(site: ChoiceSite): number;
  pick(count: number): number;
  deal(site: ChoiceSite, deck: string, byModule: () => number): number;
  /** The next number will pick evenly among so many. */
  expect(count: number): void;
  /** A value of the context, which may be a list to draw from. */
  given(value: unknown): unknown;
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
