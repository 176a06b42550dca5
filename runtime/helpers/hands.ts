// A choice with conditions draws from a hand: the options that hold.
import { findOption } from './choices.js';
import type { Redraw } from './decks.js';
import { generateError } from './errors.js';

export interface Hand {
  cards: number[];
  weights: number[];
  /** The running weights. */
  sums: number[];
  total: number;
}

/** `now` has each option's weight, or 0 if it does not hold. That of an `else` is negative. */
export function toHand(now: readonly number[], sign = 1): Hand {
  const hand: Hand = { cards: [], weights: [], sums: [], total: 0 };
  now.forEach((signed, card) => {
    const weight = signed * sign;
    if (weight <= 0) return;
    hand.total += weight;
    hand.cards.push(card);
    hand.weights.push(weight);
    hand.sums.push(hand.total);
  });
  return hand.total || sign < 0 ? hand : toHand(now, -1);
}

/** Makes a function that works out the hand of a state once. It forgets them all before they hold two million cards. */
export function rememberHands(): (state: number | string, weigh: () => number[]) => Hand {
  const hands = new Map<number | string, Hand>();
  let size = 0;
  return (state, weigh) => {
    let hand = hands.get(state);
    if (hand) return hand;
    if (size > 2e6) {
      hands.clear();
      size = 0;
    }
    hand = toHand(weigh());
    hands.set(state, hand);
    size += hand.cards.length + 20;
    return hand;
  };
}

/** The same for all numbers that compare alike with each of the ascending `bounds`, and below twice their count plus 2. */
export function stretchOf(bounds: readonly number[], value: number): number {
  if (Number.isNaN(value)) return 0;
  const at = findOption(bounds, value);
  const bound = bounds[at] as number;
  return 2 * at + (value < bound ? (bounds[at - 1] === value ? 0 : 1) : value === bound ? 2 : 3);
}

export function noOption(place: string, state: Record<string, unknown>): Error {
  const values = Object.entries(state).map(([name, value]) => `${name} is ${value}`);
  return generateError('no-option', `${place}: No option holds where ${values.join(' and ')}.`);
}

/** As `makeDeck`, for a deck of so many cards that has conditions. The cards that do not hold stay as they are. */
export function makeGuardedDeck(
  key: string,
  stamp: number,
  count: number,
): (memory: object, hand: Hand, draw: number, redraw?: Redraw) => number {
  // It mirrors the entry that was last used, and is brought up to any other.
  const isOut = new Uint8Array(count);
  let mirrored: unknown;
  let length = 0;
  return (memory, { cards, weights }, draw, redraw) => {
    const entries = memory as Record<string, number[]>;
    let entry = (entries[key]?.[0] === stamp ? entries[key] : entries[stamp + key]) as number[];
    if (!entry || entry !== mirrored || entry.length !== length) {
      const isSound =
        Array.isArray(entry) && [...entry].every((card, i) => !i || (card >>> 0 === card && card < count));
      entry = isSound ? [stamp, ...entry.slice(1)] : [stamp];
      isOut.fill(0);
      for (let i = 1; i < entry.length; i++) isOut[entry[i] as number] = 1;
    }
    const weightOf = (i: number): number =>
      (weights[i] as number) * (1 - (isOut[cards[i] as number] as number));
    const weighHand = (): number => cards.reduce((sum, _, i) => sum + weightOf(i), 0);
    let total = weighHand();
    let last = -1;
    // The cards that hold come back, and the last of them sits out one draw.
    if (!total) {
      for (const card of cards) isOut[card] = 0;
      if (cards.length > 1) for (const card of entry.slice(1)) if (!isOut[card]) last = card;
      entry = entry.filter((card, i) => !i || isOut[card]);
      if (last >= 0) isOut[last] = 1;
      total = weighHand();
    }
    let drawn = 0;
    for (let i = 0, roll = draw * total; i < cards.length && roll >= 0; i++) {
      if (weightOf(i)) drawn = cards[i] as number;
      roll -= weightOf(i);
    }
    if (redraw) {
      const now = new Float64Array(count);
      for (const [i, card] of cards.entries()) now[card] = weightOf(i);
      drawn = redraw(
        drawn,
        now,
        cards.filter((card) => isOut[card]),
      );
    }
    if (last >= 0) isOut[last] = 0;
    isOut[drawn] = 1;
    // A store such as Redux freezes what it holds.
    if (!Object.isExtensible(entry)) entry = [...entry];
    length = entry.push(drawn);
    entries[key] = mirrored = entry;
    return drawn;
  };
}

/** Each word's place in the list, from 1. */
export function placesOf(words: readonly string[]): Map<string, number> {
  return new Map(words.map((word, i) => [word, i + 1]));
}
