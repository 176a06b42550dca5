/** May take another card than the one that was drawn. `hand` has each card's weight, or 0 for those that are `out`. */
export type Redraw = (card: number, hand: Float64Array, out: number[]) => number;

/**
 * Makes a function that deals a card for a number in [0, 1). `memory[key]` is `[stamp, ...cards dealt in this round]`.
 * A tree of sums holds the weights in hand, 16 to a leaf, which keeps it in the processor's cache. It mirrors the entry
 * that was last used, and is brought up to any other.
 */
export function makeDeck(
  key: string,
  stamp: number,
  weights: number[],
): (memory: object, draw: number, redraw?: Redraw) => number {
  const size = 2 ** (32 - Math.clz32((weights.length - 1) >> 4));
  const sums = new Float64Array(2 * size);
  const hand = new Float64Array(weights.length);
  let out = [...weights.keys()];
  let mirrored: unknown;

  // Sums are made anew and never subtracted from, so a card that is out weighs exactly 0.
  function weigh(card: number, weight: number): void {
    hand[card] = weight;
    let sum = 0;
    for (let i = card & -16; i <= (card | 15) && i < hand.length; i++) sum += hand[i] as number;
    for (let node = size + (card >> 4); node; node >>= 1) {
      sums[node] = sum;
      sum += sums[node ^ 1] as number;
    }
  }

  /** Rounding must not lead to a side or a card that weighs nothing. With an empty hand, it gives `card`. */
  function find(draw: number, card: number): number {
    let roll = draw * (sums[1] as number);
    let node = 1;
    while (node < size) {
      node *= 2;
      if (roll >= (sums[node] as number) && sums[node + 1]) roll -= sums[node++] as number;
    }
    let found = card;
    for (let i = (node - size) * 16, end = Math.min(i + 16, hand.length); i < end && roll >= 0; i++) {
      if (hand[i]) found = i;
      roll -= hand[i] as number;
    }
    return found;
  }

  function take(card: number): number {
    weigh(card, 0);
    return out.push(card);
  }

  function refill(): number[] {
    for (const card of out) hand[card] = weights[card] as number;
    if (out.length < size) for (const card of out) weigh(card, hand[card] as number);
    else for (let card = 0; card < hand.length; card += 16) weigh(card, hand[card] as number);
    out = [];
    return [stamp];
  }

  return (memory, draw, redraw) => {
    let entry = (memory as Record<string, number[]>)[key] as number[];
    // Where a pool has set it aside, for another grammar's deck of this name.
    if (entry?.[0] !== stamp) entry = (memory as Record<string, number[]>)[stamp + key] as number[];
    if (!entry || entry !== mirrored || entry.length !== out.length + 1) {
      refill();
      const isSound =
        Array.isArray(entry) &&
        [...entry].every((card, i) => !i || (Number.isInteger(card) && hand[card] && take(card)));
      if (!isSound) entry = refill();
    }
    // In a new round, the card that was dealt last sits out one draw.
    const last = sums[1] ? -1 : (out[out.length - 1] as number);
    if (last >= 0) {
      entry = refill();
      weigh(last, 0);
    }
    let card = find(draw, last);
    if (redraw) card = redraw(card, hand, last < 0 ? out : [last]);
    if (last >= 0) weigh(last, weights[last] as number);
    take(card);
    // A store such as Redux freezes what it holds.
    if (!Object.isExtensible(entry)) entry = [...entry];
    entry.push(card);
    (memory as Record<string, unknown>)[key] = mirrored = entry;
    return card;
  };
}

/** For each deck, what keeps its cards from coming twice in one call. */
export type Dealt = Record<string, Redraw | undefined>;

/** A memory can end a round in the middle of a text. A card that then comes again gives way to one that has not come. */
export function avoidRepeats(dealt: Dealt, key: string, random: () => number): Redraw {
  let redraw = dealt[key];
  if (redraw) return redraw;
  const came = new Set<number>();
  redraw = (drawn, hand) => {
    let card = drawn;
    if (came.has(card) && came.size < hand.length) {
      const others = hand.map((weight, each) => (came.has(each) ? 0 : weight));
      const total = others.reduce((sum, weight) => sum + weight);
      for (let i = 0, roll = total ? random() * total : -1; i < others.length && roll >= 0; i++) {
        if (others[i]) card = i;
        roll -= others[i] as number;
      }
    }
    came.add(card);
    return card;
  };
  dealt[key] = redraw;
  return redraw;
}

/** Lets a deck go on from an entry that has the stamp which an earlier release gave it. */
export function restamp(memory: object, key: string, former: number, stamp: number): object {
  const entries = memory as Record<string, unknown>;
  const entry = entries[key];
  if (Array.isArray(entry) && entry[0] === former) entries[key] = [stamp, ...entry.slice(1)];
  return memory;
}
