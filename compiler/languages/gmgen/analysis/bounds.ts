import { components, isCycle } from '../../../model/components.js';
import { type Expression, eachExpression, type Key, keyReadBy, keysReadIn, partsOf } from '../grammar.js';
import type { Settings } from '../options.js';

/** The worst that expanding something can take. */
interface Cost {
  steps: number;
  /** How deep keys nest. */
  levels: number;
  frames: number;
}

/** A call that can take no more than this is over in milliseconds, and is not worth counting. */
const MOST_UNCOUNTED = { steps: 100_000, frames: 2000 };
const FREE: Cost = { steps: 0, levels: 0, frames: 0 };

/** Whether a call has to count its depth and its steps: with recursion, a long chain of keys, or a huge text. */
export function needsMeter(keys: Key[], { maxIterations, repeatSeparator }: Settings): boolean {
  // An assigned text is printed again at each read, so it counts as one more body of its key.
  const bodies = new Map(keys.map((key) => [key, key.body ? [key.body] : []]));
  for (const { body } of keys) {
    eachExpression(body, (each) => each.kind === 'assign' && bodies.get(each.key)?.push(each.body));
  }
  const reads = (key: Key): Key[] => (bodies.get(key) ?? []).flatMap((body) => [...keysReadIn(body)]);
  const costs = new Map<Key | undefined, Cost>();

  function measure(each: Expression): Cost {
    if (each.kind === 'text') return { ...FREE, steps: each.text.length / 16 };
    const inner = combine([...partsOf(each).map(measure), costs.get(keyReadBy(each)) ?? FREE], each.kind);
    const round = 1 + inner.steps + repeatSeparator.length / 16;
    const steps = each.kind === 'repeat' ? Math.max(each.count, 1) * round : inner.steps + 1;
    return { steps, levels: inner.levels, frames: inner.frames + ownFrames(each) };
  }

  for (const members of components(keys, reads)) {
    if (isCycle(members, reads)) return true;
    const key = members[0] as Key;
    const { steps, levels, frames } = combine((bodies.get(key) ?? []).map(measure), 'choice');
    // The export's own key is not nested in any other.
    if (levels > maxIterations || steps > MOST_UNCOUNTED.steps || frames > MOST_UNCOUNTED.frames) return true;
    costs.set(key, {
      steps,
      levels: levels + (key.pattern ? 0 : 1),
      frames: frames + (key.isAssigned ? 8 : 1),
    });
  }
  return false;
}

function combine(costs: Cost[], kind: Expression['kind']): Cost {
  const all = { ...FREE };
  for (const { steps, levels, frames } of costs) {
    all.steps = kind === 'choice' ? Math.max(all.steps, steps) : all.steps + steps;
    all.levels = Math.max(all.levels, levels);
    all.frames = Math.max(all.frames, frames);
  }
  return all;
}

/** The most functions that an expression's own code can have running. */
function ownFrames(each: Expression): number {
  if (each.kind === 'text' || each.kind === 'sequence') return 0;
  if (each.kind === 'read') return each.key.isAssigned ? 4 : 0;
  if (each.kind === 'condition' || each.kind === 'compose') return 6;
  return each.kind === 'repeat' || each.kind === 'assign' ? 2 : 1;
}

/** The most functions that can be running between a key's own and that of a key that it reads. */
export function framesIn(expression: Expression): number {
  return (
    ownFrames(expression) + partsOf(expression).reduce((most, part) => Math.max(most, framesIn(part)), 0)
  );
}
