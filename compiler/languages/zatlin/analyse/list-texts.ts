import { type Choice, liveOptions, type Pattern } from '../ast.js';
import type { Variables } from './resolve.js';
import { perVariable } from './resolve.js';

const MOST_TEXTS = 128;
const LONGEST_TEXT = 16;
const MOST_PARTS = 16;

/**
 * Makes a function that lists every text that a pattern matches, where those are few and short. A pattern with a
 * `^` has no list, since what it matches depends on where it stands.
 */
export function textLister(
  variables: Variables,
  regExpSourceOf: (excluded: Choice) => string | undefined,
): (pattern: Pattern) => string[] | undefined {
  const ofVariable = perVariable(variables, (pattern) => list(pattern));

  function list(pattern: Pattern): string[] | undefined {
    switch (pattern.kind) {
      case 'text':
        return pattern.text.length <= LONGEST_TEXT ? [pattern.text] : undefined;
      case 'variable':
        return ofVariable(pattern);
      case 'choice': {
        const all = new Set<string>();
        for (const parts of liveOptions(pattern)) {
          const texts = listSequence(parts);
          for (const text of texts ?? []) all.add(text);
          if (!texts || all.size > MOST_TEXTS) return undefined;
        }
        return [...all];
      }
      case 'exclusion': {
        const texts = list(pattern.pattern);
        const source = texts && regExpSourceOf(pattern.excluded);
        if (source === undefined) return undefined;
        const excluded = new RegExp(source);
        return texts?.filter((text) => !excluded.test(text));
      }
      default:
        return undefined;
    }
  }

  function listSequence(parts: Pattern[]): string[] | undefined {
    if (parts.length > MOST_PARTS) return undefined;
    // Each row is one way to match: the text of each part so far.
    let rows: string[][] = [[]];
    for (const part of parts) {
      if (part.kind === 'back-reference') {
        for (const row of rows) row.push(row[part.position - 1] as string);
        continue;
      }
      const texts = list(part);
      if (!texts || rows.length * texts.length > MOST_TEXTS) return undefined;
      rows = rows.flatMap((row) => texts.map((text) => [...row, text]));
    }
    const texts = rows.map((row) => row.join(''));
    return texts.every((text) => text.length <= LONGEST_TEXT) ? texts : undefined;
  }

  return list;
}
