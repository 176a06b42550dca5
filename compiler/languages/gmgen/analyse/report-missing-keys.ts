import type { Reporter } from '../../../source/diagnostics.js';
import type { Expression, Key } from './expression.js';
import { eachExpression, hasMatches } from './expression.js';
import type { KeyTable } from './keys.js';

/** Warns, once, of each key that only the context can supply. */
export function reportMissingKeys(keys: KeyTable, reporter: Reporter): void {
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
      reporter.warning('missing-key', use.place, message, keys.known.suggest(name));
    }
  }

  for (const { body } of keys.all()) eachExpression(body, check);
}
