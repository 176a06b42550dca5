/**
 * Makes a function that deals a card for a number in [0, 1). `memory[key]` is `[stamp, ...cards dealt in this round]`.
 * A tree of sums holds the weights in hand. It mirrors the entry that was last used, and is brought up to any other.
 */
export function makeDeck(
  key: string,
  stamp: number,
  weights: number[],
): (memory: object, draw: number) => number {
  const size = 2 ** (32 - Math.clz32(weights.length - 1));
  const sums = new Float64Array(2 * size);
  let out = [...weights.keys()];
  let mirrored: unknown;

  // Sums are made anew and never subtracted from, so a card that is out weighs exactly 0.
  function weigh(card: number, weight: number): void {
    for (let node = size + card, sum = weight; node; node >>= 1) {
      sums[node] = sum;
      sum += sums[node ^ 1] as number;
    }
  }

  function take(card: number): number {
    weigh(card, 0);
    return out.push(card);
  }

  // Where many cards are out, making every sum once is quicker than a path for each.
  function refill(): number[] {
    if (out.length * 16 < size) {
      for (const card of out) weigh(card, weights[card] as number);
    } else {
      sums.set(weights, size);
      for (let node = size; --node; )
        sums[node] = (sums[2 * node] as number) + (sums[2 * node + 1] as number);
    }
    out = [];
    return [stamp];
  }

  return (memory, draw) => {
    let entry = (memory as Record<string, number[]>)[key] as number[];
    if (!entry || entry !== mirrored || entry.length !== out.length + 1) {
      refill();
      const isSound =
        Array.isArray(entry) &&
        entry[0] === stamp &&
        [...entry].every(
          (card, i) => !i || (Number.isInteger(card) && card >= 0 && sums[size + card] && take(card)),
        );
      if (!isSound) entry = refill();
    }
    // In a new round, the card that was dealt last sits out one draw.
    const last = sums[1] ? -1 : (out.at(-1) as number);
    if (last >= 0) {
      entry = refill();
      weigh(last, 0);
    }
    let node = 1;
    for (let roll = draw * (sums[1] as number); node < size; ) {
      node *= 2;
      // Rounding must not lead to a side that is empty.
      if (roll >= (sums[node] as number) && sums[node + 1]) roll -= sums[node++] as number;
    }
    const card = sums[1] ? node - size : last;
    if (last >= 0) weigh(last, weights[last] as number);
    take(card);
    entry.push(card);
    (memory as Record<string, unknown>)[key] = mirrored = entry;
    return card;
  };
}
