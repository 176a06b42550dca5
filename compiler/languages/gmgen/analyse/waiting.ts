import { dependsOnAssignment, findEarlyReads } from './early-reads.js';
import type { Expression, Key } from './expression.js';
import { eachExpression, keyReadBy, partsOf } from './expression.js';

export interface Waiting {
  /** The reads and conditions that wait if their key is still unset. */
  sites: Set<Expression>;
  /** The expressions and keys whose text may have a gap in it, left by something that waits. */
  gapped: Set<Expression | Key>;
  /** The assignments under which, however deep, something may wait, and their keys. */
  enclosing: Set<Expression | Key>;
}

/**
 * Finds all that may have to wait. Waiting spreads: a condition on a text with a gap waits too, and so does each read
 * of a key whose assignment is held up inside something that waits.
 */
export function findWaiting(groups: Key[][]): Waiting {
  const sites: Set<Expression> = findEarlyReads(groups);
  const gapped = new Set<Expression | Key>();
  const enclosing = new Set<Expression | Key>();
  if (sites.size === 0) return { sites, gapped, enclosing };

  const { parents, uses } = indexGrammar(groups.flat());
  /** What may run only after the rest is expanded. */
  const late = new Set<Expression>();
  const lateKeys = new Set<Key>();
  const agenda: (() => void)[] = [];

  function note<Item>(set: Set<Item>, item: Item | undefined, follow: (item: Item) => void): void {
    if (item === undefined || set.has(item)) return;
    set.add(item);
    agenda.push(() => follow(item));
  }

  function holdUp(expression: Expression): void {
    note(gapped, expression, spreadGap);
    note(late, expression, spreadDelay);
  }

  function spreadGap(item: Expression | Key): void {
    if (!('kind' in item)) {
      for (const use of uses.get(item) ?? []) {
        if (use.kind === 'read' || use.kind === 'compose') note(gapped, use, spreadGap);
        else if (keyReadBy(use)) holdUp(use);
      }
      return;
    }
    const parent = parents.get(item);
    if (!parent || !('kind' in parent)) note(gapped, parent, spreadGap);
    else if (parent.kind === 'assign') note(gapped, parent.key, spreadGap);
    else {
      note(gapped, parent, spreadGap);
      if (parent.kind === 'compose') note(late, parent.key.body, spreadDelay);
    }
  }

  function spreadDelay(expression: Expression): void {
    for (const part of partsOf(expression)) note(late, part, spreadDelay);
    note(late, keyReadBy(expression)?.body, spreadDelay);
    if (expression.kind !== 'assign') return;
    note(lateKeys, expression.key, (key) => {
      for (const use of uses.get(key) ?? []) if (dependsOnAssignment(use)) note(sites, use, holdUp);
    });
  }

  for (const site of sites) holdUp(site);
  for (let step = agenda.pop(); step; step = agenda.pop()) step();

  const above = new Set<Expression | Key>(sites);
  for (const item of above) {
    const outer = 'kind' in item ? [parents.get(item)] : uses.get(item)?.filter(keyReadBy);
    for (const each of outer ?? []) if (each) above.add(each);
    if ('kind' in item && item.kind === 'assign') enclosing.add(item).add(item.key);
  }
  return { sites, gapped, enclosing };
}

function indexGrammar(keys: Key[]): {
  parents: Map<Expression, Expression | Key>;
  uses: Map<Key, Expression[]>;
} {
  const parents = new Map<Expression, Expression | Key>();
  const uses = new Map<Key, Expression[]>(keys.map((key) => [key, []]));
  for (const key of keys) {
    if (key.body) parents.set(key.body, key);
    eachExpression(key.body, (each) => {
      for (const part of partsOf(each)) parents.set(part, each);
      if ('key' in each) uses.get(each.key)?.push(each);
    });
  }
  return { parents, uses };
}
