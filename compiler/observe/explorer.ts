// Follows the ways through a function that draws, by running it again for each.
import { seeded } from '../../runtime/seeded.js';
import type { Fork } from './frontier.js';
import { Frontier } from './frontier.js';
import type { Odds } from './odds.js';
import { evenOdds } from './odds.js';

/** Thrown through the module, to end a run that gives nothing. */
const LEFT = Symbol('left');

/** How many draws a run may take beyond its fork, until one has needed more. */
const FIRST_ALLOWANCE = 256;
/** How often a run that goes on and on is tried with other outcomes, before it is let go on longer. */
const TRIES = 12;
/** A draw that comes so often in such a run is likely a part of its loop. */
const LOOPING = 8;
/** More forks than this would fill the memory. */
const MOST_FORKS = 1_000_000;
const PROBES = 40;

/** The rank that a draw takes where no fork says another, if that is not the likeliest. */
type Habits = ReadonlyMap<object, number>;

export class Explorer {
  readonly chances = new Map<string, number>();
  failed = 0;
  /** The chance that `run` gives `undefined`. */
  rejected = 0;
  ways = 0;
  /** Of the texts that it holds. */
  characters = 0;

  readonly #frontier = new Frontier();
  readonly #random = seeded('ways');
  readonly #probing = seeded('probes');
  #allowance = FIRST_ALLOWANCE;
  /** The likeliest outcomes may recurse for ever. The last of these has let runs end. */
  readonly #habits: Habits[] = [new Map()];
  #cuts = 0;

  // The run that is going on: the forks that it has yet to pass, last first, and the draws beyond them.
  readonly #ahead: Fork[] = [];
  readonly #drawn: Odds[] = [];
  #trying: Habits = new Map();
  #position = 0;
  #isCut = false;
  /** While it probes: how many ways there would be, if all were like this one. */
  #breadth: number | undefined;

  constructor(
    private readonly run: () => string | undefined,
    private readonly limit: number,
  ) {
    this.#frontier.add({ parent: -1, position: -1, before: 1, odds: evenOdds(1), rank: 0, habits: 0 });
  }

  get isWhole(): boolean {
    return this.#frontier.size === 0 && this.#frontier.floor < 0;
  }

  get isDone(): boolean {
    return this.#frontier.size === 0 || this.ways >= this.limit;
  }

  /** The rank of the outcome that this run takes. */
  draw(odds: Odds): number {
    if (this.#breadth !== undefined) {
      this.#breadth *= odds.count || 1;
      if (odds.count === 0 || this.#breadth > 1e30) throw LEFT;
      return Math.floor(this.#probing() * odds.count);
    }
    const position = this.#position++;
    const next = this.#ahead[this.#ahead.length - 1];
    if (next?.position === position) return (this.#ahead.pop() as Fork).rank;
    if (next) return usualRank(this.#habits[next.habits] as Habits, odds);
    this.#isCut = this.#drawn.push(odds) > this.#allowance;
    if (this.#isCut || odds.count === 0) throw LEFT;
    return usualRank(this.#trying, odds);
  }

  /** Follows the likeliest fork, and gives the work that took. A run that throws anything unforeseen changes nothing. */
  followNext(): number {
    const id = this.#frontier.first;
    const fork = this.#frontier.get(id);
    this.#ahead.length = this.#drawn.length = this.#position = 0;
    this.#isCut = false;
    for (let each = fork; each.parent >= 0; each = this.#frontier.get(each.parent)) this.#ahead.push(each);
    let text: string | undefined;
    let thrown: unknown;
    try {
      text = this.run();
    } catch (error) {
      if (error !== LEFT && (error as Error | undefined)?.name !== 'GenerateError') throw error;
      thrown = error;
    }

    if (this.#isCut) this.#changeHabits();
    else this.#count(this.#branch(id, fork), text, thrown);
    // Throwing takes as long as many draws.
    return this.#position + (thrown ? 200 : 1) + ((text?.length ?? 0) >> 4);
  }

  /** About how many ways there are: Knuth's estimate, from some that `runAnew` takes at random. */
  estimateWays(runAnew: (run: () => unknown) => void): number {
    let sum = 0;
    for (let probe = 0; probe < PROBES && sum < 1e30; probe++) {
      this.#breadth = 1;
      try {
        runAnew(this.run);
      } catch {
        // However it ends, it is a way.
      }
      sum += this.#breadth;
    }
    this.#breadth = undefined;
    return sum / PROBES;
  }

  /** After a run that did not end: tries other outcomes in its loop, and now and then lets it go on longer. */
  #changeHabits(): void {
    const settled = this.#habits.at(-1) as Habits;
    if (++this.#cuts % TRIES === 0) {
      this.#allowance *= 4;
      this.#trying = settled;
      return;
    }
    const uses = new Map<object, number>();
    const changed = new Map(this.#trying);
    for (const odds of this.#drawn) {
      const key = odds.whole ?? odds;
      uses.set(key, (uses.get(key) ?? 0) + 1);
      if (uses.get(key) === LOOPING) changed.set(key, Math.floor(this.#random() * odds.count));
    }
    this.#trying = changed;
  }

  /** Notes the forks that leave the way which has just ended, and gives that way's chance. */
  #branch(id: number, fork: Fork): number {
    const frontier = this.#frontier;
    if (this.#trying !== this.#habits.at(-1)) this.#habits.push(this.#trying);
    this.#allowance = Math.max(this.#allowance, 2 * this.#drawn.length);
    this.#cuts = 0;
    frontier.dropFirst();
    const rank = rankAfter(fork.rank, this.#habits[fork.habits] as Habits, fork.odds);
    if (rank < fork.odds.count) frontier.add({ ...fork, rank });

    const habits = this.#habits.length - 1;
    let [position, before] = [fork.position, fork.before * fork.odds.chanceAt(fork.rank)];
    for (const odds of this.#drawn) {
      position++;
      this.failed += before * (odds.failed ?? 0);
      if (odds.count === 0) break;
      const rank = rankAfter(-1, this.#trying, odds);
      if (rank < odds.count) frontier.add({ parent: id, position, before, odds, rank, habits });
      before *= odds.chanceAt(usualRank(this.#trying, odds));
    }
    return before;
  }

  #count(chance: number, text: string | undefined, thrown: unknown): void {
    if (text !== undefined) {
      const earlier = this.chances.get(text);
      if (earlier === undefined) this.characters += text.length;
      this.chances.set(joined(text), (earlier ?? 0) + chance);
      this.ways++;
    } else if (!thrown) this.rejected += chance;
    else if (thrown !== LEFT) {
      this.failed += chance;
      this.ways++;
    }
    this.#frontier.keep(Math.min(this.limit - this.ways, MOST_FORKS));
  }
}

/** The same text. To read a character, an engine joins the pieces, which take several times the memory of the whole. */
function joined(text: string): string {
  return Number.isNaN(text.charCodeAt(0)) ? '' : text;
}

function usualRank(habits: Habits, odds: Odds): number {
  return habits.size === 0 ? 0 : (habits.get(odds.whole ?? odds) ?? 0) % odds.count;
}

/** The next rank, other than the usual one. */
function rankAfter(rank: number, habits: Habits, odds: Odds): number {
  return rank + (rank + 1 === usualRank(habits, odds) ? 2 : 1);
}
