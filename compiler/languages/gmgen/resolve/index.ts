import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { Option } from '../ast.js';
import type { Library } from '../data/library.js';
import type { Written } from '../data/values.js';
import { newKey } from '../grammar.js';
import { type Listener, parseWritten } from '../parse-template.js';
import { KeyTable } from './key-table.js';
import { TemplateResolver } from './templates.js';

/** Parses every string of the library, and then ties each name to its key. */
export function resolve({ entries }: Library, reporter: Reporter): KeyTable {
  const keys = new KeyTable();
  const assigned = new Map<string, Place>();
  const suspicions: [name: string, report: () => void][] = [];
  const listener: Listener = {
    isKey: (name) => entries.has(name),
    assigns: (name, place) => assigned.has(name) || assigned.set(name, place),
    suspects: (name, report) => suspicions.push([name, report]),
  };
  const parse = (values: Written[]): Option[] =>
    values.flatMap((written) => parseWritten(written, listener, reporter));

  // What `{name}` and `@name` mean depends on the assignments of every template.
  const parsed = [...entries].map(([name, { place, values, definition }]) => ({
    key: newKey(name, place, { isDeclared: true, isDefinition: Boolean(definition?.values.length) }),
    values: parse(values),
    definition: parse(definition?.values ?? []),
  }));
  for (const { key } of parsed) keys.known.set(key.name, key);
  for (const [name, place] of assigned) {
    const key = keys.known.get(name) ?? newKey(name, place);
    key.isAssigned = !key.isDefinition;
    keys.known.set(name, key);
  }
  for (const [name, report] of suspicions) if (keys.known.has(name)) report();
  for (const { key, values } of parsed) {
    if (values.length > 0 && (key.isDefinition || key.isAssigned))
      keys.pools.set(key, newKey(key.name, key.place, { isPool: true }));
  }

  const resolver = new TemplateResolver(keys, reporter);
  for (const { key, values, definition } of parsed) {
    const { place } = key;
    const pool = keys.pools.get(key);
    if (values.length > 0) (pool ?? key).body = resolver.options(values, place);
    if (key.isDefinition) key.body = resolver.setting(key, () => resolver.options(definition, place));
    else if (pool) key.body = { kind: 'read', key: pool, isOptional: false, place };
  }
  for (const key of keys.known.values()) keys.patterns.offer(key);
  return keys;
}
