import { hasOwnKey } from '../context.js';
import { generateError } from '../errors.js';
import type { Meter } from '../meter.js';
import { countText, spend } from '../meter.js';

type MessageFunction = (args: unknown, options: unknown) => string;

export function findMessage(messages: Record<string, unknown>, id: string): MessageFunction {
  if (hasOwnKey(messages, id)) return messages[id] as MessageFunction;
  throw generateError(
    'unknown-message',
    `There is no message ${String(id)}. An id starts with its module's name.`,
  );
}

/** The options that messages hand on. The count of work travels in them, so no state outlives the call. */
export interface CountedOptions {
  locale?: string | undefined;
  maxSteps?: number | undefined;
  work?: Meter;
  /** The dynamic references that are being followed. */
  followed?: { ids: string[]; depth: number } | undefined;
}

/** Options to hand on, which share the count of any that came in. */
export function countedOptions(
  options: CountedOptions | undefined,
  defaultMaxSteps: number,
): CountedOptions & { work: Meter } {
  const work = options?.work ?? { steps: 0, maxSteps: options?.maxSteps ?? defaultMaxSteps };
  return { locale: options?.locale, followed: options?.followed, work };
}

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
  const table = tables.find((messages) => hasOwnKey(messages, id));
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
  spend(counted.work, from, ids.length + site.cost);
  return countText(counted.work, from, message(args, counted));
}
