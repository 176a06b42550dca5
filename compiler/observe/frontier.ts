import type { Odds } from './odds.js';

/** A way that takes the usual outcome of every draw but this one, and those of its parents. */
export interface Fork {
  /** The id of the fork whose way it leaves, or -1. */
  parent: number;
  /** How many draws come before it, and their chance. */
  position: number;
  before: number;
  odds: Odds;
  rank: number;
  /** Which outcomes were the usual ones when its parent was followed. */
  habits: number;
}

function grown<List extends Int32Array | Float64Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const larger = new (list.constructor as new (length: number) => List)(Math.ceil(length * 1.5));
  larger.set(list);
  return larger;
}

/**
 * The forks, by id, and a heap of those that wait, likeliest first. It drops those that can never have their turn.
 * They are columns of numbers, since millions of objects would take several times the memory.
 */
export class Frontier {
  #links = new Int32Array(0);
  #befores = new Float64Array(0);
  readonly #odds: Odds[] = [];
  /** The ids of dropped forks are chained through their parents. */
  #free = -1;
  #ids = new Int32Array(0);
  #chances = new Float64Array(0);
  size = 0;
  /** A fork that is no likelier than this is dropped. */
  floor = -1;

  get first(): number {
    return this.#ids[0] as number;
  }

  get(id: number): Fork {
    const links = this.#links;
    return {
      parent: links[4 * id] as number,
      position: links[4 * id + 1] as number,
      rank: links[4 * id + 2] as number,
      habits: links[4 * id + 3] as number,
      before: this.#befores[id] as number,
      odds: this.#odds[id] as Odds,
    };
  }

  add({ parent, position, rank, habits, before, odds }: Fork): void {
    const chance = before * odds.chanceAt(rank);
    if (chance <= this.floor) return;
    const id = this.#free < 0 ? this.#odds.length : this.#free;
    if (id === this.#free) this.#free = this.#links[4 * id] as number;
    this.#befores = grown(this.#befores, id + 1);
    this.#links = grown(this.#links, 4 * id + 4);
    this.#links[4 * id] = parent;
    this.#links[4 * id + 1] = position;
    this.#links[4 * id + 2] = rank;
    this.#links[4 * id + 3] = habits;
    this.#befores[id] = before;
    this.#odds[id] = odds;
    this.#ids = grown(this.#ids, this.size + 1);
    this.#chances = grown(this.#chances, this.size + 1);
    this.#push(id, chance);
  }

  #push(id: number, chance: number): void {
    let at = this.size++;
    for (; at > 0 && (this.#chances[(at - 1) >> 1] as number) < chance; at = (at - 1) >> 1)
      this.#move((at - 1) >> 1, at);
    this.#ids[at] = id;
    this.#chances[at] = chance;
  }

  #move(from: number, to: number): void {
    this.#ids[to] = this.#ids[from] as number;
    this.#chances[to] = this.#chances[from] as number;
  }

  /** Its id stays valid. */
  dropFirst(): void {
    const chances = this.#chances;
    const last = --this.size;
    let at = 0;
    for (let below = 1; below < last; below = 2 * at + 1) {
      if (below + 1 < last && (chances[below + 1] as number) > (chances[below] as number)) below++;
      if ((chances[below] as number) <= (chances[last] as number)) break;
      this.#move(below, at);
      at = below;
    }
    this.#move(last, at);
  }

  /** Keeps the `most` likeliest, once it holds a quarter as many again. */
  keep(most: number): void {
    const { size } = this;
    if (size < 1.25 * most + 1000) return;
    const sorted = this.#chances.slice(0, size).sort();
    this.floor = sorted[size - most - 1] as number;
    let tiesKept = most - (size - 1 - sorted.lastIndexOf(this.floor));
    this.size = 0;
    for (let at = 0; at < size; at++) {
      const [id, chance] = [this.#ids[at] as number, this.#chances[at] as number];
      if (chance > this.floor || (chance === this.floor && tiesKept-- > 0)) this.#push(id, chance);
      else [this.#links[4 * id], this.#free] = [this.#free, id];
    }
  }
}
