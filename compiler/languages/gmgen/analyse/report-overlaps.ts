import type { Reporter } from '../../../source/diagnostics.js';
import { describePlace } from '../../../source/source-file.js';
import type { Key } from './expression.js';
import { eachExpression, keysReadIn } from './expression.js';
import type { KeyTable } from './keys.js';

/** Warns of what a definition overrides, and of keys that are easily mistaken for each other. */
export function reportOverlaps(keys: KeyTable, reporter: Reporter): void {
  const byLowerCase = new Map<string, Key>();
  for (const key of keys.known.values()) {
    const folded = key.name.normalize().toLowerCase();
    const other = byLowerCase.get(folded);
    if (other) {
      const message = `${key.name} and ${other.name} (${describePlace(other.place)}) differ only in ${key.name.toLowerCase() === other.name.toLowerCase() ? 'case' : 'their Unicode form'}. They are two keys.`;
      reporter.warning('similar-keys', key.place, message);
    } else byLowerCase.set(folded, key);
  }

  for (const [key, pool] of keys.pools) {
    if (!key.isDefinition || keysReadIn(key.body).has(pool)) continue;
    const message = `${key.name} has a definition, so its values and templates are never used.`;
    reporter.warning('overlapping-definition', key.place, message);
  }

  for (const { body } of keys.all()) {
    eachExpression(body, (each) => {
      if (each.kind !== 'assign' || !each.key.isDefinition) return;
      const message = `${each.key.name} has a definition, so this assignment never sets it.`;
      reporter.warning('overlapping-definition', each.place, message);
    });
  }
}
