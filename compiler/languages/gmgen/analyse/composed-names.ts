import type { Pattern } from './expression.js';
import { eachExpression } from './expression.js';
import type { KeyTable } from './keys.js';

/** Whether a call may put this name together, and read its key. */
export function mayCompose(keys: KeyTable, name: string): boolean {
  const fitting = keys.patterns.all
    .map(({ pattern }) => pattern as Pattern)
    .filter(
      ({ prefix, suffix, mark }) => name.startsWith(prefix) && name.endsWith(suffix) && name.includes(mark),
    );
  if (fitting.length === 0) return false;
  if (fitting.some(({ prefix, suffix }) => prefix + suffix !== '')) return true;

  // With no fixed text to go by, the name has to be made of the grammar's own texts.
  const pieces = new Set<string>();
  for (const { body } of keys.all())
    eachExpression(body, (each) => each.kind === 'text' && pieces.add(each.text.toLowerCase()));
  const ends = new Set([0]);
  for (const from of ends) {
    for (let to = from + 1; to <= name.length; to++)
      if (pieces.has(name.slice(from, to).toLowerCase())) ends.add(to);
  }
  return ends.has(name.length);
}
