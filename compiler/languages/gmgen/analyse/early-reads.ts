import type { Condition, Expression, Key, Read } from './expression.js';
import { keyReadBy, partsOf } from './expression.js';

/** A set of assigned keys, with a bit for each. */
type Bits = bigint;

/** What surrounds an expression: the keys that are surely set before it, and those that may be set after it. */
interface Surroundings {
  before: Bits;
  after: Bits;
}

/** Wider sets would make compiling quadratic. Any read of a further key counts as early. */
const MOST_TRACKED = 4096;

/** Whether an expression comes out differently once its key is assigned. A key that has values always exists. */
export function dependsOnAssignment(expression: Expression): expression is Read | Condition {
  if (expression.kind === 'read') return expression.key.isAssigned;
  if (expression.kind !== 'condition') return false;
  return expression.key.isAssigned && (expression.value !== null || !expression.key.body);
}

/**
 * The reads and conditions that, from some export, can run while their key is unset and before an assignment to it.
 * `groups` holds the keys that read each other, each group after those that it reads.
 */
export function findEarlyReads(groups: Key[][]): Set<Read | Condition> {
  const early = new Set<Read | Condition>();
  const assigned = groups.flat().filter(({ isAssigned }) => isAssigned);
  if (assigned.length === 0) return early;
  const bits = new Map(assigned.slice(0, MOST_TRACKED).map((key, i) => [key, 1n << BigInt(i)]));
  const { maySet, surelySets } = summarise(groups, bits);

  function walk(each: Expression, around: Surroundings, visit: (each: Expression, open: Bits) => void): void {
    let { before, after } = around;
    if (each.kind === 'text') return;
    if (each.kind === 'sequence') {
      const afters = each.parts.map(() => after);
      for (let i = afters.length - 1; i > 0; i--) {
        afters[i - 1] = (afters[i] as Bits) | maySet(each.parts[i] as Expression);
      }
      for (const [i, part] of each.parts.entries()) {
        walk(part, { before, after: afters[i] as Bits }, visit);
        before |= surelySets(part);
      }
      return;
    }
    if ('key' in each) visit(each, after & ~before);
    // An assignment's own body cannot wait for it.
    if (each.kind === 'assign') before |= bits.get(each.key) ?? 0n;
    if (each.kind === 'compose') after |= maySet(each.key.body);
    if (each.kind === 'repeat' && each.count > 1) after |= maySet(each.body);
    for (const part of partsOf(each)) walk(part, { before, after }, visit);
  }

  /** For each key, what its readers leave unset and may set afterwards. */
  const inherited = new Map<Key, Bits>();
  for (const group of groups.toReversed()) {
    const members = new Set(group);
    const bodies = group.flatMap(({ body }) => body ?? []);
    let after = group.reduce((all, key) => all | (inherited.get(key) ?? 0n), 0n);
    for (const body of bodies) {
      walk(body, { before: 0n, after: 0n }, (each, open) => {
        if (members.has(keyReadBy(each) as Key)) after |= open;
      });
    }
    for (const body of bodies) {
      walk(body, { before: 0n, after }, (each, open) => {
        const key = keyReadBy(each);
        if (key) inherited.set(key, (inherited.get(key) ?? 0n) | open);
        if (!dependsOnAssignment(each)) return;
        const bit = bits.get(each.key);
        if (bit === undefined || (open & bit) !== 0n) early.add(each);
      });
    }
  }
  return early;
}

interface Summary {
  maySet(expression: Expression | undefined): Bits;
  surelySets(expression: Expression): Bits;
}

function summarise(groups: Key[][], bits: Map<Key, Bits>): Summary {
  const byKey = new Map<Key | undefined, Bits>();
  const own = (each: Expression): Bits => (each.kind === 'assign' ? (bits.get(each.key) ?? 0n) : 0n);
  const possible = new Map<Expression, Bits>();
  const certain = new Map<Expression, Bits>();

  function maySet(each: Expression | undefined): Bits {
    if (!each || each.kind === 'text') return 0n;
    const direct = own(each) | (byKey.get(keyReadBy(each)) ?? 0n);
    const all = possible.get(each) ?? partsOf(each).reduce((sum, part) => sum | maySet(part), direct);
    possible.set(each, all);
    return all;
  }

  // A read surely sets nothing, since the context may stand in for the key's body.
  function surelySets(each: Expression): Bits {
    if (maySet(each) === 0n || each.kind === 'condition' || (each.kind === 'repeat' && each.count === 0))
      return 0n;
    const all =
      certain.get(each) ??
      partsOf(each)
        .map(surelySets)
        .reduce((a, b, i) => (each.kind === 'choice' && i > 0 ? a & b : a | b), own(each));
    certain.set(each, all);
    return all;
  }

  for (const group of groups) {
    const all = group.reduce((sum, { body }) => sum | maySet(body), 0n);
    for (const key of group) byKey.set(key, all);
    // These were found before the group's own figure was.
    possible.clear();
  }
  return { maySet, surelySets };
}
