import type { Job } from '../../../model/job.js';
import type { Place } from '../../../source/source-file.js';
import type { Option } from '../ast.js';
import type { Library } from '../parse/library.js';
import type { Listener } from '../parse/template.js';
import { parseWritten } from '../parse/template.js';
import type { Written } from '../parse/values.js';
import { newKey } from './expression.js';
import { KeyTable } from './keys.js';
import { TemplateResolver } from './templates.js';

/** Parses every string of the library, and then ties each name to its key. */
export function resolve({ entries }: Library, job: Job): KeyTable {
  const { reporter } = job;
  const keys = new KeyTable(job);
  for (const [name, { names }] of entries) for (const place of names) keys.known.noteDefinition(name, place);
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
    if (values.length > 0) (pool ?? key).body = resolver.values(values, place);
    if (key.isDefinition) key.body = resolver.setting(key, () => resolver.values(definition, place));
    else if (pool) key.body = { kind: 'read', key: pool, isOptional: false, place };
  }
  for (const key of keys.known.values()) keys.patterns.offer(key);
  return keys;
}
