import type { Naming } from '../../../model/names.js';
import { NameTable } from '../../../model/names.js';
import type { Place } from '../../../source/source-file.js';
import type { Key } from './expression.js';
import { newKey } from './expression.js';
import { PatternTable } from './patterns.js';

/** The keys of a grammar, by name. */
export class KeyTable {
  /** Those that the data or an assignment makes. */
  readonly known: NameTable<Key>;
  /** Those that only the context can supply. */
  readonly unknown = new Map<string, Key>();
  /** For a key that has values beside a definition or an assignment: a key that is just those values. */
  readonly pools = new Map<Key, Key>();
  readonly patterns = new PatternTable();

  constructor(naming: Naming) {
    this.known = new NameTable('rule', naming);
  }

  get(name: string, place: Place): Key {
    const found = this.known.get(name) ?? this.unknown.get(name);
    if (found) return found;
    const key = newKey(name, place);
    this.unknown.set(name, key);
    return key;
  }

  all(): Key[] {
    return [...this.known.values(), ...this.unknown.values(), ...this.pools.values(), ...this.patterns.all];
  }
}
