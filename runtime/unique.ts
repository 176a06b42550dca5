import type { GenerateOptions, NeedsNoState, TextGenerator } from './generator.js';
import { describeValue, generateError } from './helpers/errors.js';

/** `combinations` is the source's, and a translation may have more. */
function mostTexts({ combinations }: TextGenerator<never>, options: GenerateOptions | undefined): number {
  return (options?.locale ? undefined : combinations) ?? Number.POSITIVE_INFINITY;
}

/** Each text once, as it first comes. It ends when no new one has come for a long time. */
export function distinct<Context>(
  generator: TextGenerator<Context> & NeedsNoState,
  context?: NoInfer<Context>,
  options?: GenerateOptions,
): IterableIterator<string>;
export function distinct<Context>(
  generator: TextGenerator<Context>,
  context: NoInfer<Context>,
  options?: GenerateOptions,
): IterableIterator<string>;
export function* distinct<Context>(
  generator: TextGenerator<Context>,
  context?: Context,
  options?: GenerateOptions,
): IterableIterator<string> {
  const texts = new Set<string>();
  // The last of n equally likely texts takes n tries on average, and more than 30n once in 10^13 times.
  for (let repeats = 0; repeats <= 10000 + 30 * texts.size; ) {
    const known = texts.size;
    const text = generator(context as Context, options);
    repeats = texts.add(text).size > known ? 0 : repeats + 1;
    if (repeats > 0) continue;
    yield text;
    if (texts.size >= mostTexts(generator, options)) return;
  }
}

/** `count` distinct texts, in the order in which they first came. */
export function unique<Context>(
  generator: TextGenerator<Context> & NeedsNoState,
  count: number,
  context?: NoInfer<Context>,
  options?: GenerateOptions,
): string[];
export function unique<Context>(
  generator: TextGenerator<Context>,
  count: number,
  context: NoInfer<Context>,
  options?: GenerateOptions,
): string[];
export function unique<Context>(
  generator: TextGenerator<Context>,
  count: number,
  context?: Context,
  options?: GenerateOptions,
): string[] {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`The count must be a whole number, 0 or more, not ${describeValue(count)}.`);
  }
  const tooFew = (reason: string): Error =>
    generateError('too-few-texts', `Asked for ${count} distinct texts, but ${reason}`);
  const most = mostTexts(generator, options);
  if (count > most) throw tooFew(`there are at most ${most}.`);
  const texts: string[] = [];
  if (count === 0) return texts;
  for (const text of distinct(generator, context as Context, options))
    if (texts.push(text) === count) return texts;
  throw tooFew(
    `found only ${texts.length}. Any others are too rare to come by chance; \`phrasemill list\` shows them all.`,
  );
}
