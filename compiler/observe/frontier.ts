import type { Odds } from './odds.js';

/** A way that is not followed yet: it takes the likeliest outcome of every draw but this one, and those of its parents. */
export interface Fork {
  parent: Fork | undefined;
  /** How many draws come before it, and their chance. */
  position: number;
  before: number;
  odds: Odds;
  rank: number;
  chance: number;
}

/** A heap of forks, likeliest first. It drops those that can never have their turn. */
export class Frontier {
  #forks: Fork[] = [];
  /** A fork that is no likelier than this is dropped. */
  floor = -1;

  get first(): Fork | undefined {
    return this.#forks[0];
  }

  add(fork: Fork): void {
    const forks = this.#forks;
    let at = forks.length;
    for (
      let above = (at - 1) >> 1;
      at > 0 && (forks[above] as Fork).chance < fork.chance;
      above = (at - 1) >> 1
    ) {
      forks[at] = forks[above] as Fork;
      at = above;
    }
    forks[at] = fork;
  }

  dropFirst(): void {
    const forks = this.#forks;
    const last = forks.pop() as Fork;
    let at = 0;
    for (let below = 1; below < forks.length; below = 2 * at + 1) {
      if (below + 1 < forks.length && (forks[below + 1] as Fork).chance > (forks[below] as Fork).chance)
        below++;
      if ((forks[below] as Fork).chance <= last.chance) break;
      forks[at] = forks[below] as Fork;
      at = below;
    }
    if (forks.length > 0) forks[at] = last;
  }

  /** Keeps the `most` likeliest, once it holds half as many again. A sorted array is a heap. */
  keep(most: number): void {
    if (this.#forks.length < 1.5 * most + 1000) return;
    this.#forks.sort((a, b) => b.chance - a.chance);
    this.floor = (this.#forks[most] as Fork).chance;
    this.#forks.length = most;
  }
}
