// Follows the ways through a function that draws, by running it again for each.
import type { Fork } from './frontier.js';
import { Frontier } from './frontier.js';
import type { Odds } from './odds.js';
import { evenOdds } from './odds.js';

/** Thrown through the module, to end a run that gives nothing. */
const LEFT = Symbol('left');

/** Until a run has ended, it is not known how many draws one needs. */
const FIRST_ALLOWANCE = 1024;
const LEAST_ALLOWANCE = 32;
/** More forks than this would fill the memory. */
const MOST_FORKS = 1_000_000;

export class Explorer {
  readonly chances = new Map<string, number>();
  failed = 0;
  /** The chance that `run` gives `undefined`. */
  rejected = 0;
  ways = 0;
  /** Of the texts that it holds. */
  characters = 0;

  readonly #frontier = new Frontier();
  #allowance = FIRST_ALLOWANCE;

  // The run that is going on: the forks that it has yet to pass, last first, and what it has found beyond them.
  #fork: Fork | undefined;
  readonly #ahead: Fork[] = [];
  #found: Fork[] = [];
  #position = 0;
  #chance = 1;
  #failing = 0;
  #isCut = false;

  constructor(
    private readonly run: () => string | undefined,
    private readonly limit: number,
  ) {
    this.#frontier.add({ parent: undefined, position: -1, before: 1, odds: evenOdds(1), rank: 0, chance: 1 });
  }

  get isWhole(): boolean {
    return !this.#frontier.first && this.#frontier.floor < 0;
  }

  get isDone(): boolean {
    return !this.#frontier.first || this.ways >= this.limit;
  }

  /** The rank of the outcome that this run takes. */
  draw(odds: Odds): number {
    const position = this.#position++;
    const next = this.#ahead[this.#ahead.length - 1];
    if (next) return next.position === position ? (this.#ahead.pop() as Fork).rank : 0;

    const before = this.#chance;
    this.#failing += before * (odds.failed ?? 0);
    if (odds.count === 0) throw LEFT;
    // The likeliest outcomes may recurse for ever. Such a way waits for its turn, like any other.
    this.#isCut = position - (this.#fork as Fork).position > this.#allowance;
    const rank = this.#isCut ? 0 : 1;
    const chance = rank < odds.count ? before * odds.chanceAt(rank) : -1;
    if (chance > this.#frontier.floor)
      this.#found.push({ parent: this.#fork, position, before, odds, rank, chance });
    if (this.#isCut) throw LEFT;
    this.#chance = before * odds.chanceAt(0);
    return 0;
  }

  /** Follows the likeliest fork, and gives the work that took. A run that throws anything unforeseen changes nothing. */
  followNext(): number {
    const fork = this.#frontier.first as Fork;
    this.#start(fork);
    let text: string | undefined;
    let isLeft = false;
    let isFailure = false;
    try {
      text = this.run();
    } catch (error) {
      isLeft = error === LEFT;
      isFailure = (error as Error | undefined)?.name === 'GenerateError';
      if (!isLeft && !isFailure) throw error;
    }

    this.#advance(fork);
    if (this.#isCut) {
      if (this.ways === 0) this.#allowance *= 2;
    } else if (!isLeft) {
      this.#count(text, isFailure, this.#position - fork.position);
    }
    this.#frontier.keep(Math.min(this.limit - this.ways, MOST_FORKS));
    // Throwing takes as long as many draws.
    return this.#position + (isLeft || isFailure ? 200 : 1) + ((text?.length ?? 0) >> 4);
  }

  #start(fork: Fork): void {
    this.#ahead.length = 0;
    for (let each = fork; each.parent; each = each.parent) this.#ahead.push(each);
    this.#fork = fork;
    this.#found = [];
    this.#position = 0;
    this.#chance = fork.chance;
    this.#failing = 0;
    this.#isCut = false;
  }

  #advance({ parent, position, before, odds, rank }: Fork): void {
    this.#frontier.dropFirst();
    const chance = rank + 1 < odds.count ? before * odds.chanceAt(rank + 1) : -1;
    if (chance > this.#frontier.floor)
      this.#frontier.add({ parent, position, before, odds, rank: rank + 1, chance });
    for (const fork of this.#found) this.#frontier.add(fork);
    this.failed += this.#failing;
  }

  #count(text: string | undefined, isFailure: boolean, draws: number): void {
    if (text === undefined && !isFailure) {
      this.rejected += this.#chance;
      return;
    }
    this.#allowance = Math.max(this.ways++ === 0 ? LEAST_ALLOWANCE : this.#allowance, 2 * draws);
    if (text === undefined) {
      this.failed += this.#chance;
      return;
    }
    const earlier = this.chances.get(text);
    if (earlier === undefined) this.characters += text.length;
    this.chances.set(text, (earlier ?? 0) + this.#chance);
  }
}
