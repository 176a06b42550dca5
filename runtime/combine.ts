import type { GenerateOptions, NeedsNoState, TextGenerator } from './generator.js';
import { findOption } from './helpers/choices.js';
import { describeValue, generateError } from './helpers/errors.js';

import { keepingOtherDecks } from './shared-memory.js';

interface Membership {
  /** Returns an id for `delete`. */
  add(generator: TextGenerator<never>): number;
  /** Returns whether the id was a member's. */
  delete(id: number): boolean;
  /** Picks evenly, not by weight. */
  equalize: boolean;
  readonly size: number;
  readonly weight: number;
  readonly combinations: number;
}

/** A generator that hands each call to one of its members. */
export interface Pool<Context> extends Membership {
  /** Only as the callback of `Array.from` or `map`. */
  (this: never, context: Context | undefined, index: number): string;
  (context?: Context, options?: GenerateOptions): string;
}

/** A pool with a member that reaches a `@context` rule. */
export interface PoolWithState<Context> extends Membership {
  (context: Context, options?: GenerateOptions): string;
  readonly needsState?: true;
}

interface PoolOptions {
  equalize?: boolean | undefined;
}

/** A context that suits every member. */
type SharedContext<Member> = (
  Member extends TextGenerator<infer Context>
    ? (context: NonNullable<Context>) => void
    : never
) extends (context: infer Shared) => void
  ? Shared
  : never;

const membersByPool = /* @__PURE__ */ new WeakMap<object, object[]>();

const totalOf = (sums: readonly number[]): number => sums[sums.length - 1] ?? 0;

function holds(generator: object, pool: object): boolean {
  const reached = new Set([generator]);
  for (const each of reached) for (const member of membersByPool.get(each) ?? []) reached.add(member);
  return reached.has(pool);
}

export function combine<const Members extends readonly (TextGenerator<never> & NeedsNoState)[]>(
  generators?: Members,
  options?: PoolOptions,
): Pool<SharedContext<Members[number]>>;
export function combine<const Members extends readonly TextGenerator<never>[]>(
  generators: Members,
  options?: PoolOptions,
): PoolWithState<SharedContext<Members[number]>>;
export function combine(
  generators?: readonly TextGenerator<never>[],
  { equalize = false }: PoolOptions = {},
): Pool<unknown> {
  const ids: number[] = [];
  const members: TextGenerator<never>[] = [];
  let nextId = 1;

  function generate(context?: unknown, options?: GenerateOptions): string {
    if (members.length === 0) throw generateError('empty-pool', 'The pool has no generators.');
    const index = members.length > 1 ? pick((options?.random ?? Math.random)()) : 0;
    const member = members[index] as TextGenerator<unknown>;
    return keepingOtherDecks(options?.memory, () => member(context, options));
  }

  function pick(draw: number): number {
    if (pool.equalize) return Math.floor(draw * members.length);
    // Weights are read at each call, since a member may be a pool that has changed.
    let sums = runningSums(({ weight = 1 }) => weight);
    if (totalOf(sums) === Number.POSITIVE_INFINITY) {
      sums = runningSums(({ weight = 1 }) => Math.min(weight, Number.MAX_VALUE) / 2 ** 64);
    }
    return findOption(sums, draw * totalOf(sums));
  }

  function runningSums(figureOf: (member: TextGenerator<never>) => number): number[] {
    let sum = 0;
    return members.map((member) => {
      sum += figureOf(member);
      return sum;
    });
  }

  const pool = Object.assign(generate, {
    equalize,
    add(generator: TextGenerator<never>): number {
      if (typeof generator !== 'function')
        throw new TypeError(`A pool holds generators, not ${describeValue(generator)}.`);
      if (holds(generator, pool)) throw new TypeError('A pool cannot hold itself.');
      members.push(generator);
      ids.push(nextId);
      return nextId++;
    },
    delete(id: number): boolean {
      const index = ids.indexOf(id);
      if (index < 0) return false;
      ids.splice(index, 1);
      members.splice(index, 1);
      return true;
    },
  });
  membersByPool.set(pool, members);
  if (typeof generators === 'function') throw new TypeError('combine takes an array of generators.');
  for (const generator of generators ?? []) pool.add(generator);

  return Object.defineProperties(pool, {
    size: { get: () => members.length },
    weight: { get: () => totalOf(runningSums(({ weight = 1 }) => weight)) },
    combinations: { get: () => totalOf(runningSums(({ combinations = 1 }) => combinations)) },
  }) as Pool<unknown>;
}
