import type { Listing } from '../../compiler/tools.js';
import { figure, LIMITS, observe } from '../../compiler/tools.js';
import { bar, percent } from '../chance-bar.js';
import type { Call } from '../flags.js';
import { openStart, readCount } from '../open-start.js';
import { asJson, asLines, stream } from '../output.js';
import { withProgress } from '../progress.js';
import { count, isTerminal, painter, printNote } from '../terminal.js';

const paint = painter(process.stdout);

export async function run(call: Call): Promise<boolean> {
  const { flags } = call;
  const limit = flags.limit === undefined ? LIMITS.defaultWays : readCount('--limit', flags.limit, 1);
  const { model, context } = await openStart(call);
  const onCountless = (): void =>
    printNote(
      `${isTerminal(process.stderr) ? '\r' : ''}There seem to be far more ways through this grammar than the limit of ${figure(limit)}, so only the likelier are listed. For a quicker look, lower --limit, or --start at one rule.`,
    );
  const listing = await withProgress({ done: 0, total: limit, label: 'ways' }, async (onProgress) =>
    observe(model).enumerate({ context, locale: flags.locale, limit, onProgress, onCountless }),
  );
  const { texts, failed, unlisted } = listing;
  // Chances that are equal but for their rounding go by their texts.
  texts.sort((a, b) =>
    Math.abs(a.chance - b.chance) > 1e-12 * a.chance ? b.chance - a.chance : a.text < b.text ? -1 : 1,
  );

  await stream(flags.json ? jsonLines(listing) : asLines(rows(listing, flags.chances)));
  const longest = texts.reduce(
    (most, { text }) => (text.length > most ? Math.max(most, [...text].length) : most),
    0,
  );
  printNote(`${count(texts.length, 'text')}; the longest has ${count(longest, 'character')}.`);
  if (failed > 0) printNote(`A call fails with a chance of ${showChance(failed)}.`);
  if (unlisted > 0) {
    printNote(
      `Stopped at the limit, with a chance of ${showChance(unlisted)} left unlisted. Each text is at least as likely as shown.`,
    );
  }
  return true;
}

function* rows({ texts }: Listing, withChances: boolean | undefined): Generator<string> {
  const likeliest = texts[0]?.chance || 1;
  for (const { text, chance } of texts) {
    // Quotes keep a text on its one line, and show a person what would be invisible.
    const shown = (withChances ? /^$|^\s|\s$|\p{Cc}/u : /[\n\r]/).test(text) ? JSON.stringify(text) : text;
    yield withChances
      ? `${showChance(chance).padStart(10)} ${paint('cyan', bar(chance / likeliest))} ${shown}`
      : shown;
  }
}

/** The rare texts are the ones that a writer looks for, so theirs keep their digits too. */
function showChance(chance: number): string {
  if (chance >= 0.001) return percent(chance);
  return chance < 1e-300
    ? 'nearly 0%'
    : `${chance < 1e-7 ? (chance * 100).toExponential(1) : (chance * 100).toPrecision(2)}%`;
}

function* jsonLines({ texts, failed, unlisted }: Listing): Generator<string> {
  yield `{ "failed": ${failed}, "unlisted": ${unlisted}, "texts": `;
  yield* asJson(texts);
  yield '}\n';
}
