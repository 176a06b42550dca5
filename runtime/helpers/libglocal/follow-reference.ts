import { generateError } from '../generate-error.js';
import { type CountedOptions, countedOptions, spendOnText } from './counted-options.js';

/** Where a dynamic reference stands. */
interface ReferenceSite {
  from: string;
  /** The longest chain of constant references that leads here. */
  depth: number;
  mostDepth: number;
  /** The steps that the largest message takes, apart from its own dynamic references. */
  cost: number;
  defaultMaxSteps: number;
}

export function followReference(
  site: ReferenceSite,
  tables: Record<string, unknown>[],
  id: string,
  args: unknown,
  options: CountedOptions | undefined,
): string {
  const { from, mostDepth } = site;
  const table = tables.find((messages) => Object.hasOwn(messages, id));
  if (!table) {
    throw generateError('unknown-message', `${from}: There is no message ${id} that takes these arguments.`);
  }

  const { ids, depth } = options?.followed ?? { ids: [], depth: 0 };
  const followed = { ids: [...ids, from], depth: depth + site.depth };
  if (ids.includes(from) || followed.ids.includes(id)) {
    throw generateError('cycle', `Recursion is not allowed: ${[...followed.ids, id].join(' -> ')}.`);
  }
  if (followed.depth >= mostDepth) {
    throw generateError(
      'chain-too-long',
      `${from}: The chain of messages is past the limit of ${mostDepth}.`,
    );
  }

  const counted = countedOptions(options, site.defaultMaxSteps);
  counted.followed = followed;
  const message = table[id] as (args: unknown, options: CountedOptions) => string;
  return spendOnText(counted.work, followed.ids.length + site.cost, from, message(args, counted));
}
