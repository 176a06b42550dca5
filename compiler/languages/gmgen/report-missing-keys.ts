import type { Reporter } from '../../source/diagnostics.js';
import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { type Expression, eachExpression, hasMatches, type Key } from './grammar.js';
import type { KeyTable } from './resolve/key-table.js';

/** Warns, once, of each key that only the context can supply. */
export function reportMissingKeys(keys: KeyTable, reporter: Reporter): void {
  const nearMiss = nearMissFinder(keys.known.keys());
  const told = new Set<Key>();
  const isFirstUse = (key: Key): boolean => told.size < told.add(key).size;

  function check(use: Expression): void {
    if (use.kind === 'compose') {
      const { pattern } = use.key;
      if (!pattern || pattern.isOptional || hasMatches(use.key) || !isFirstUse(use.key)) return;
      const message = `No key fits ${pattern.prefix}…${pattern.suffix}, so only the context can supply one.`;
      reporter.warning('missing-key', use.place, message);
    } else if (use.kind === 'condition' || (use.kind === 'read' && !use.isOptional)) {
      const { name } = use.key;
      if (keys.known.has(name) || !isFirstUse(use.key)) return;
      const message = `Nothing defines the key ${name}, so only the context can supply it.`;
      reporter.warning('missing-key', use.place, message + didYouMean(nearMiss(name)));
    }
  }

  for (const { body } of keys.all()) eachExpression(body, check);
}
