// A composition can reach only the keys that fit its fixed text, so only those go in its table.

import type { Place } from '../../../source/source-file.js';
import type { Choice, Expression, Key, Pattern } from './expression.js';
import { newKey } from './expression.js';

/** The pattern of a name that has at least one part that is not text. */
export function patternOf(parts: Expression[], isOptional: boolean): Pattern {
  const texts = [''];
  for (const part of parts) {
    if (part.kind === 'text') texts[texts.length - 1] += part.text;
    else if (part.kind !== 'assign') texts.push('');
  }
  const middle = texts.slice(1, -1).join('');
  const mark = /\s/.exec(middle)?.[0] ?? middle.charAt(0);
  return { prefix: texts[0] as string, suffix: texts.at(-1) as string, mark, isOptional };
}

/** Makes one key for each distinct pattern, whose body reads any of the keys that fit it. */
export class PatternTable {
  readonly all: Key[] = [];
  readonly #byEnds = new Map<string, Key[]>();
  readonly #suffixLengthsByPrefix = new Map<string, Set<number>>();
  readonly #prefixLengths = new Set<number>();

  keyFor(pattern: Pattern, place: Place): Key {
    const { prefix, suffix, mark, isOptional } = pattern;
    const alike = this.#byEnds.get(ends(prefix, suffix)) ?? [];
    const found = alike.find((key) => key.pattern?.mark === mark && key.pattern.isOptional === isOptional);
    if (found) return found;

    const body: Choice = { kind: 'choice', options: [], place };
    const key = newKey(`${prefix}any${suffix}`, place, { pattern, body });
    this.all.push(key);
    this.#byEnds.set(ends(prefix, suffix), [...alike, key]);
    this.#prefixLengths.add(prefix.length);
    const lengths = this.#suffixLengthsByPrefix.get(prefix) ?? new Set();
    this.#suffixLengthsByPrefix.set(prefix, lengths.add(suffix.length));
    return key;
  }

  /** Adds a key to each pattern that it fits, without trying every pattern. */
  offer(key: Key): void {
    const { name } = key;
    for (const prefixLength of this.#prefixLengths) {
      const prefix = name.slice(0, prefixLength);
      for (const suffixLength of this.#suffixLengthsByPrefix.get(prefix) ?? []) {
        if (prefixLength + suffixLength > name.length) continue;
        const alike = this.#byEnds.get(ends(prefix, name.slice(name.length - suffixLength))) ?? [];
        for (const { pattern, body, place } of alike) {
          if (!pattern || body?.kind !== 'choice' || !name.includes(pattern.mark)) continue;
          body.options.push({
            weight: 1,
            place,
            body: { kind: 'read', key, isOptional: pattern.isOptional, place },
          });
        }
      }
    }
  }
}

function ends(prefix: string, suffix: string): string {
  return `${prefix.length} ${prefix}${suffix}`;
}
