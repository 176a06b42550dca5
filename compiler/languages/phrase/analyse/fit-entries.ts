// A stale or partial catalogue never stops a build. An entry that does not fit an untranslated rule is passed over.

import { Reporter } from '../../../source/diagnostics.js';
import { describePlace, type Place } from '../../../source/source-file.js';
import { type Entry, layEntries } from './lay-entries.js';
import { findFaults } from './needs.js';
import { optionsOf, withAliases } from './outcomes.js';
import type { Resolved } from './resolve.js';
import type { Definition } from './scopes.js';

const mayNeed = ({ tests, brackets, references }: Definition): boolean =>
  tests.length + brackets.length > 0 || references.some(({ name }) => name.includes('.'));

/** What is the same for every catalogue. */
export interface SourceNeeds {
  source: Resolved;
  /** Those of the context that the source reads. */
  keys: ReadonlySet<string>;
  needy: Definition[];
  /** What is wrong in the source is no fault of a catalogue. */
  ownFaults: Set<Place>;
}

export function needsOf(source: Resolved, keys: ReadonlySet<string>): SourceNeeds {
  const needy = source.definitions.filter(mayNeed);
  const faults = needy.flatMap((rule) => findFaults(rule, source.names));
  return { source, keys, needy, ownFaults: new Set(faults.map(({ place }) => place)) };
}

/** The entries that fit. */
export function fitEntries(
  all: Entry[],
  locale: string,
  { source, keys, needy, ownFaults }: SourceNeeds,
  reporter: Reporter,
): Entry[] {
  for (let entries = all; ; ) {
    const trial = { reporter: new Reporter(), mentions: { definitions: [], references: [] } };
    const { names, definitions, entryOf } = layEntries(entries, source.names, locale, trial);
    const originals = new Map(
      [...names.replacements].map(([original, translated]) => [translated, original]),
    );
    const unfit = new Set<Entry | undefined>();

    for (const from of definitions.filter(mayNeed)) {
      for (const { need, place, fix } of findFaults(from, names, keys)) {
        const behind = need?.of && withAliases(need.of, names).findLast((rule) => !entryOf.has(rule));
        if (!need || (need.of && !behind)) continue;
        const why = behind ? `, and ${behind.name} is not translated to match` : ', which is not there';
        reporter.warning(
          'unfit-translation',
          place,
          `This entry is passed over, since it needs ${need.what}${why}.`,
          fix,
        );
        unfit.add(entryOf.get(from));
      }
    }
    for (const from of needy.filter((rule) => !names.replacements.has(rule))) {
      for (const { need, place } of findFaults(from, names, keys)) {
        const suspects =
          need?.of && !ownFaults.has(place)
            ? withAliases(need.of, names).filter((rule) => entryOf.has(rule))
            : [];
        const hadIt = suspects.filter(
          (rule) => need?.isMetBy && optionsOf(originals.get(rule) ?? rule).some(need.isMetBy),
        );
        for (const rule of hadIt.length > 0 ? hadIt : suspects) {
          const message = `This entry is passed over, since ${from.name} is not translated, and at ${describePlace(place)} needs ${need?.what}. Keep that here, or translate ${from.name} too.`;
          reporter.warning('unfit-translation', rule.place, message);
          unfit.add(entryOf.get(rule));
        }
      }
    }
    if (unfit.size === 0) return entries;
    entries = entries.filter((entry) => !unfit.has(entry));
  }
}
