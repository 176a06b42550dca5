import type { GenerateOptions, TextGenerator } from './generator.js';
import { describeValue, generateError } from './helpers/errors.js';

/** `count` distinct texts, in the order in which they first came. */
export function unique<Context>(
  generator: TextGenerator<Context>,
  count: number,
  context?: NoInfer<Context>,
  options?: GenerateOptions,
): string[] {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`The count must be a whole number, 0 or more, not ${describeValue(count)}.`);
  }
  const { combinations = Number.POSITIVE_INFINITY } = generator;
  if (count > combinations) {
    throw generateError(
      'too-few-texts',
      `Asked for ${count} distinct texts, but there are at most ${combinations}.`,
    );
  }
  const texts = new Set<string>();
  for (let repeats = 0; texts.size < count; ) {
    const known = texts.size;
    repeats = texts.add(generator(context as Context, options)).size > known ? 0 : repeats + 1;
    // The last of n equally likely texts takes n tries on average, and more than 30n once in 10^13 times.
    if (repeats > 10_000 + 30 * known) {
      throw generateError('too-few-texts', `Asked for ${count} distinct texts, but found only ${known}.`);
    }
  }
  return [...texts];
}
