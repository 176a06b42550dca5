import { generateError } from '../errors.js';

/** Counts the given texts that could bring two spaces together. It only grows, so one call may run inside another. */
export const UNTIDY_GIVEN = { count: 0 };

/** The text that the context gives a key, if it gives one. A list is drawn from. */
export function givenText(value: unknown, random: () => number): string | undefined {
  if (value == null) return undefined;
  const given = Array.isArray(value) ? drawGiven(value, random) : value;
  if (typeof given !== 'string' && typeof given !== 'number')
    throw badGiven('A key takes a string, a number or a list', given);
  if (/(^|\s)(\s|$)/.test(`${given}`)) UNTIDY_GIVEN.count++;
  return `${given}`;
}

function drawGiven(list: unknown[], random: () => number): unknown {
  let total = 0;
  for (const item of list) total += givenWeight(item);
  const roll = list.length > 1 ? random() * total : 0;
  let sum = 0;
  for (const item of list) {
    sum += givenWeight(item);
    if (roll < sum) return (item as { value?: unknown } | null)?.value ?? item;
  }
  return '';
}

const GIVEN_WEIGHTS = /* @__PURE__ */ new WeakMap<unknown[], number[]>();

/** For the observed form of a module: a list of just the item that is drawn, and that the observer lets stand. */
export function narrowGiven(
  value: unknown,
  random: () => number,
  observer: { choose(weights: number[], drawn: number): number },
): unknown {
  if (!Array.isArray(value) || value.length < 2) return value;
  const weights = GIVEN_WEIGHTS.get(value) ?? value.map(givenWeight);
  GIVEN_WEIGHTS.set(value, weights);
  const drawn = drawGiven(
    weights.map((weight, index) => ({ weight, value: index })),
    random,
  );
  return drawn === '' ? '' : [value[observer.choose(weights, Number(drawn))]];
}

function givenWeight(item: unknown): number {
  const weight = (item as { weight?: number } | null)?.weight ?? 1;
  if (typeof weight === 'number' && weight >= 0 && weight < Infinity) return weight;
  throw badGiven('A weight must be a number of 0 or more', weight);
}

function badGiven(wanted: string, found: unknown): Error {
  return generateError(
    'bad-context',
    `${wanted}, not ${typeof found === 'number' ? found : `this ${typeof found}`}.`,
  );
}

export function repeatRounds(count: number, separator: string, round: () => string): string {
  let text = round();
  for (let done = 1; done < count; done++) text += separator + round();
  return text;
}
