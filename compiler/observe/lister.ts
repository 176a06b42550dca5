import type { Meter } from '../../runtime/helpers/meter.js';
import { LIMITS } from '../limits.js';
import type { Observer, Spot } from '../model/observer.js';
import { remember } from '../remember.js';
import { Explorer } from './explorer.js';
import type { Odds } from './odds.js';
import { evenOdds, oddsWithout, weightedOdds } from './odds.js';

export interface Listing {
  /** Each text once, likeliest first. */
  texts: { text: string; chance: number }[];
  /** The chance that a call throws. */
  failed: number;
  /** The chance of the ways that were not followed. It is exactly 0 for a whole listing. */
  unlisted: number;
}

export interface Progress {
  onProgress?(ways: number): void;
  /** Called at the start, if there seem to be far more ways than the limit. */
  onCountless?(): void;
}

/** A listing also ends after this much work for each way of its limit, in draws, rules and steps, and at this much text. */
const WORK_IN_WAY = 200;
const LEAST_WORK = 50_000_000;
const MOST_CHARACTERS = 2 ** 27;
const WORK_BETWEEN_REPORTS = 1_000_000;

/** An exclusion has no state, so its texts are listed once, and each use draws among those. */
interface Retried extends Odds {
  texts: string[];
}

/** Thrown through the module by an exclusion that is not listed yet. Nested ones would otherwise fill the stack. */
class Unlisted {
  constructor(
    readonly site: object,
    readonly attempts: number,
    readonly attempt: (meter: Meter) => string | undefined,
  ) {}
}

interface Task {
  explorer: Explorer;
  exclusion?: Unlisted;
  /** The work and the characters at which it has to end. An exclusion gets half of what is left. */
  lastWork: number;
  room: number;
}

/** The observer of `enumerate`. It answers each draw with the outcome that the way being followed takes. */
export class Lister implements Observer {
  readonly #odds = new Map<object | number | string, Odds>();
  readonly #ofArrays = new WeakMap<object, Odds>();
  #explorer!: Explorer;
  #work = 0;
  #isWhole = true;

  /** Of the run that is going on. */
  #meter: Meter | undefined;

  /** `call` runs the module. */
  list(call: () => string, limit: number, { onProgress, onCountless }: Progress): Listing {
    const lastWork = Math.max(LEAST_WORK, WORK_IN_WAY * limit);
    const whole: Task = {
      explorer: new Explorer(call, limit),
      lastWork,
      room: MOST_CHARACTERS,
    };
    const tasks = [whole];
    let nextReport = WORK_BETWEEN_REPORTS;
    let isEstimated = false;

    for (let task: Task | undefined = whole; task; task = tasks[tasks.length - 1]) {
      const { explorer, exclusion } = task;
      const isSpent = this.#work >= task.lastWork || explorer.characters >= task.room;
      if (explorer.isDone || (isSpent && explorer.ways > 0) || this.#work >= 2 * lastWork) {
        tasks.pop();
        this.#isWhole &&= explorer.isWhole;
        if (exclusion) this.#odds.set(exclusion.site, retried(explorer, exclusion.attempts));
        for (const outer of tasks) outer.room -= explorer.characters;
        continue;
      }
      const needed = this.#follow(explorer);
      if (needed) {
        const attempt = (): string | undefined =>
          needed.attempt(this.watch({ steps: 0, maxSteps: LIMITS.defaultMaxSteps }));
        tasks.push({
          explorer: new Explorer(attempt, limit),
          exclusion: needed,
          lastWork: (this.#work + task.lastWork) / 2,
          room: task.room / 2,
        });
      }
      if (onCountless && task === whole && explorer.ways > 0 && !isEstimated) {
        isEstimated = true;
        if (this.#estimateWays(explorer) > 20 * limit) onCountless();
      }
      if (this.#work < nextReport) continue;
      nextReport = this.#work + WORK_BETWEEN_REPORTS;
      onProgress?.(explorer.ways);
    }

    const { failed } = whole.explorer;
    const texts = sortedTexts(whole.explorer);
    const rest = texts.reduceRight((left, { chance }) => left - chance, 1 - failed);
    return { texts, failed, unlisted: this.#isWhole ? 0 : Math.max(rest, Number.MIN_VALUE) };
  }

  #estimateWays(explorer: Explorer): number {
    const work = this.#work;
    const ways = explorer.estimateWays((run) => {
      if (this.#work < work + WORK_BETWEEN_REPORTS) run();
    });
    // So that asking changes no listing.
    this.#work = work;
    return ways;
  }

  #follow(explorer: Explorer): Unlisted | undefined {
    this.#explorer = explorer;
    try {
      const work = explorer.followNext();
      this.#work += work + (this.#meter?.steps ?? 0);
      return undefined;
    } catch (error) {
      if (error instanceof Unlisted) return error;
      throw error;
    }
  }

  #draw(odds: Odds): number {
    return odds.indexAt(this.#explorer.draw(odds));
  }

  choose(weights: readonly number[] | number, drawn: number, out?: readonly number[]): number {
    const whole =
      typeof weights === 'number'
        ? remember(this.#odds, weights, () => evenOdds(weights))
        : this.#oddsOf(weights);
    this.#work += out?.length ?? 0;
    const odds = out?.length ? oddsWithout(whole, out) : whole;
    return odds.count > 0 ? this.#draw(odds) : drawn;
  }

  /** Weights that depend on a state come in a new array each time, and the forks of all such draws share their odds. */
  #oddsOf(weights: readonly number[]): Odds {
    let odds = this.#ofArrays.get(weights);
    if (odds) return odds;
    this.#work += weights.length;
    odds = remember(this.#odds, weights.join(), () => weightedOdds(weights));
    this.#ofArrays.set(weights, odds);
    return odds;
  }

  retry(site: object, attempts: number, attempt: (meter: Meter) => string | undefined): string | undefined {
    const odds = this.#odds.get(site) as Retried | undefined;
    if (!odds) throw new Unlisted(site, attempts, attempt);
    return odds.texts[this.#draw(odds)];
  }

  watch<Watched extends Meter>(meter: Watched): Watched {
    this.#meter = meter;
    return meter;
  }

  enter(): void {
    this.#work++;
  }

  leave<Text>(text: Text): Text {
    return text;
  }

  later<Task>(task: Task): Task {
    return task;
  }

  take(_spots: Spot[], index: number): number {
    return index;
  }

  mark(): void {}
  rewind(): void {}
  settle(): void {}
}

function sortedTexts({ chances }: Explorer): Listing['texts'] {
  return Array.from(chances, ([text, chance]) => ({ text, chance })).sort((a, b) => b.chance - a.chance);
}

/** Each attempt is reached where all before it were rejected. After the last, the call throws. */
function retried(explorer: Explorer, attempts: number): Retried {
  const listed = sortedTexts(explorer);
  let reached = 0;
  for (let attempt = 0; attempt < attempts; attempt++) reached += explorer.rejected ** attempt;
  return {
    texts: listed.map(({ text }) => text),
    count: listed.length,
    chanceAt: (rank) => (listed[rank]?.chance as number) * reached,
    indexAt: (rank) => rank,
    failed: explorer.failed * reached + explorer.rejected ** attempts,
  };
}
