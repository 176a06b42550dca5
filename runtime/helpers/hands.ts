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

interface Known {
  next: Map<unknown, Known>;
  hand?: Hand;
}

/** Makes a function that works out the hand of a state once. It forgets them all before they hold a million cards. */
export function rememberHands(): (state: unknown[], weigh: () => number[]) => Hand {
  const root: Known = { next: new Map() };
  let size = 0;
  return (state, weigh) => {
    if (size > 1e6) {
      root.next.clear();
      size = 0;
    }
    let known = root;
    for (const value of state) {
      const next: Known = known.next.get(value) ?? { next: new Map() };
      if (!next.hand && !next.next.size) known.next.set(value, next);
      known = next;
    }
    if (!known.hand) {
      known.hand = toHand(weigh());
      size += known.hand.cards.length + 10 * state.length;
    }
    return known.hand;
  };
}

/** The same for all numbers that compare alike with each of the ascending `bounds`. */
export function stretchOf(bounds: readonly number[], value: number): number {
  const above = findOption(bounds, value);
  return Number.isNaN(value)
    ? -9
    : 4 * above + Math.sign(value - (bounds[above] ?? value)) - Number(bounds[above - 1] === value);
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
  const now = new Float64Array(count);
  return (memory, { cards, weights }, draw, redraw) => {
    const entries = memory as Record<string, number[]>;
    const entry = entries[key]?.[0] === stamp ? entries[key] : entries[stamp + key];
    let dealt = Array.isArray(entry) ? entry.slice(1) : [];
    let total = 0;
    now.fill(0);
    cards.forEach((card, i) => {
      now[card] = weights[i] as number;
    });
    if (!dealt.every((card) => Number.isInteger(card) && card in now)) dealt = [];
    const out = dealt.filter((card) => now[card]);
    // The cards that hold come back, and the last of them sits out one draw.
    if (out.length >= cards.length) {
      dealt = dealt.filter((card) => !now[card]);
      out.splice(0, cards.length > 1 ? out.length - 1 : out.length);
    }
    for (const card of out) now[card] = 0;
    for (const card of cards) total += now[card] as number;
    let roll = draw * total;
    let drawn = 0;
    for (const card of cards) {
      if (now[card] && roll >= 0) drawn = card;
      roll -= now[card] as number;
    }
    if (redraw) drawn = redraw(drawn, now, out);
    entries[key] = [stamp].concat(dealt, drawn);
    return drawn;
  };
}
