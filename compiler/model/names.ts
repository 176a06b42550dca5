// The one way to define and resolve names. Every table notes each mention, which is what an editor asks about.

import type { Reporter } from '../source/diagnostics.js';
import type { Fix } from '../source/fixes.js';
import { nearMissFinder, suggestion } from '../source/near-miss.js';
import type { Place } from '../source/source-file.js';
import { describePlace } from '../source/source-file.js';

export type NameKind = 'rule' | 'message' | 'group' | 'argument' | 'variable' | 'field' | 'value';

/** A name where it is written. Two mentions mean one thing if they have the same `table` and `key`. */
export interface Mention {
  /** As it is written at `place`, apart from the escapes of a JSON string. */
  name: string;
  /** What the table calls it: the name, or for a message, its full id. */
  key: string;
  place: Place;
  /** A reference whose key is not in it means a key of the context, or is a mistake. */
  table: NameTable<Named>;
}

export interface Mentions {
  definitions: Mention[];
  references: Mention[];
}

export interface Named {
  place: Place;
}

/** What an editor can say of a named thing, beyond its place. */
export interface About {
  /** As the language writes it. */
  type?: string;
  /** The attributes that a use of it takes. */
  attributes?: string[];
  /** For a rule: whether a condition may test it, the fields of its options, and the words that it or one of those can be. */
  isRemembered?: boolean;
  fields?(): string[];
  values?(field?: string): string[];
  /** Its arguments, or its fields. */
  members?: NameTable<Named> | undefined;
}

/** What a table needs of the compilation around it. */
export interface Naming {
  mentions: Mentions;
  reporter: Reporter;
}

/** The things that share one space of names. */
export class NameTable<Value extends Named> extends Map<string, Value> {
  #findNearMiss: ((word: string) => string | undefined) | undefined;

  constructor(
    readonly kind: NameKind,
    private readonly naming: Naming,
  ) {
    super();
  }

  about(_key: string): About {
    return {};
  }

  /** Gives the table a way to tell an editor of its values. */
  describedBy(describe: (value: Value) => About): this {
    this.about = (key) => (this.has(key) ? describe(this.get(key) as Value) : {});
    return this;
  }

  /** Notes a definition, and gives an earlier one of that key if there is one, which then stays. */
  define(key: string, value: Value, name = key): Value | undefined {
    this.noteDefinition(key, value.place, name);
    const earlier = this.get(key);
    if (!earlier) this.set(key, value);
    return earlier;
  }

  /** For a place that says more of what is defined elsewhere, as a translation does. */
  noteDefinition(key: string, place: Place, name = key): void {
    this.naming.mentions.definitions.push({ name, key, place, table: this });
  }

  /** Notes a reference, and gives what it means. */
  resolve(key: string, place: Place, name = key): Value | undefined {
    this.naming.mentions.references.push({ name, key, place, table: this });
    return this.get(key);
  }

  /** The key that `word` is likely a misspelling of. Ask only once all are defined. */
  nearMiss(word: string): string | undefined {
    this.#findNearMiss ??= nearMissFinder(this.keys());
    return this.#findNearMiss(word);
  }

  suggest(word: string): Fix | undefined {
    return suggestion(word, this.nearMiss(word));
  }
}

export function alreadyDefined(name: string, earlier: Named): string {
  return `${name} is already defined at ${describePlace(earlier.place)}.`;
}
