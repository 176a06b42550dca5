import { evaluate } from '../../compiler/index.js';

export const PETS = { pet: ['owl', 'cat'], say: 'I see #pet#', set: '[pet:fox]' };

export const file = (data) => ({
  filename: 'bot.tracery',
  source: typeof data === 'string' ? data : JSON.stringify(data),
});

/** The text of `origin`, and how many numbers it drew, where every number is `roll`. */
export async function tell(origin, { data, context, tracery, roll = 0, ...options } = {}) {
  const { default: generate } = await evaluate(file({ origin, ...PETS, ...data }), { tracery });
  let drawn = -1; // That of `origin` itself is left out.
  const random = () => {
    drawn++;
    return roll;
  };
  return [generate(context, { random, ...options }), drawn];
}
