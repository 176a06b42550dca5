import { figure, LIMITS } from '../../../limits.js';
import type { Dice } from '../../../sampler/tree.js';

const OPTION =
  /^(?:(?<lone>-?\d+)|(?:(?<from>-?\d+)\.\.(?<to>-?\d+)|(?<dice>\d*)d(?<sides>\d+))(?:\*(?<times>\d+))?(?<plus>[-+]\d+)?)$/i;

/** An option of a `@number` rule, or what is wrong with it. */
export function readDice(spelling: string): Dice | string {
  // Spaces are free, but do not join two numbers.
  const text = spelling.replace(/(?<=\d)\s+(?=\d)/g, '_').replace(/\s+/g, '');
  const {
    lone,
    from = lone,
    to = lone,
    dice,
    sides: faces,
    times = '1',
    plus = '0',
  } = OPTION.exec(text)?.groups ?? {};
  if (from === undefined && faces === undefined) {
    const [, low, high] = /^(-?\d+)(?:[-–—…]|\.{3}|to)(\d+)$/.exec(text) ?? [];
    if (high) return `A range is written with two dots: ${low}..${high}.`;
    return 'An option of a @number rule is a whole number, a range such as 1..6, or dice such as 2d6 * 10 + 5. With a weight or a condition, it needs quotes.';
  }
  const count = faces === undefined ? 1 : Number(dice || 1);
  const [least, most] = faces === undefined ? [Number(from), Number(to)] : [count, count * Number(faces)];
  if (count > LIMITS.dice) return `These are more than the limit of ${figure(LIMITS.dice)} dice.`;
  if (faces !== undefined && most === 0) return 'It takes at least one die, of at least one side.';
  if (least > most) return `A range starts at its smaller end: ${to}..${from}.`;
  const figures = [least, most, most - least + 1].flatMap((each) => [
    each,
    each * Number(times),
    each * Number(times) + Number(plus),
  ]);
  if (![...figures, Number(plus)].every(Number.isSafeInteger))
    return `These numbers pass the limit of ${figure(Number.MAX_SAFE_INTEGER)}.`;
  const sides = faces === undefined ? most - least + 1 : Number(faces);
  return {
    kind: 'dice',
    count,
    sides,
    times: Number(times),
    plus: least * Number(times) + Number(plus),
    spelling,
  };
}
