import { generateError } from '../generate-error.js';
import { tooManySteps } from '../too-many-steps.js';

/** Where a dynamic reference stands. */
interface ReferenceSite {
  from: string;
  /** The longest chain of constant references that leads here. */
  depth: number;
  mostDepth: number;
  defaultMaxSteps: number;
}

interface ReferenceOptions {
  locale?: string | undefined;
  maxSteps?: number | undefined;
  /** The dynamic references that are being followed. It travels with the call, so no state outlives that. */
  followed?: { ids: string[]; depth: number; work: { steps: number } };
}

export function followReference(
  site: ReferenceSite,
  tables: Record<string, unknown>[],
  id: string,
  args: unknown,
  options: ReferenceOptions | undefined,
): string {
  const { from, mostDepth } = site;
  const table = tables.find((messages) => Object.hasOwn(messages, id));
  if (!table) {
    throw generateError('unknown-message', `${from}: There is no message ${id} that takes these arguments.`);
  }

  const { ids, depth, work } = options?.followed ?? { ids: [], depth: 0, work: { steps: 0 } };
  const followed = { ids: [...ids, from], depth: depth + site.depth, work };
  const maxSteps = options?.maxSteps ?? site.defaultMaxSteps;
  if (ids.includes(from) || followed.ids.includes(id)) {
    throw generateError('cycle', `Recursion is not allowed: ${[...followed.ids, id].join(' -> ')}.`);
  }
  if (followed.depth >= mostDepth) {
    throw generateError(
      'chain-too-long',
      `${from}: The chain of messages is past the limit of ${mostDepth}.`,
    );
  }
  work.steps += followed.ids.length;
  if (work.steps > maxSteps) throw tooManySteps(maxSteps, from);

  const message = table[id] as (args: unknown, options: ReferenceOptions) => string;
  return message(args, { locale: options?.locale, maxSteps, followed });
}
