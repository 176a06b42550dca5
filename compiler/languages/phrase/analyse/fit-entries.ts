// A stale or partial catalogue never stops a build. An entry that does not fit an untranslated rule is passed over.

import { Reporter } from '../../../source/diagnostics.js';
import { describePlace } from '../../../source/source-file.js';
import { type Entry, layEntries } from './lay-entries.js';
import { findFaults } from './needs.js';
import { optionsOf, withAliases } from './outcomes.js';
import type { Resolved } from './resolve.js';
import type { Definition } from './scopes.js';

const mayNeed = ({ tests, brackets, references }: Definition): boolean =>
  tests.length + brackets.length > 0 || references.some(({ name }) => name.includes('.'));

/** The entries that fit. `keys` are those of the context that the source reads. */
export function fitEntries(
  all: Entry[],
  source: Resolved,
  locale: string,
  keys: ReadonlySet<string>,
  reporter: Reporter,
): Entry[] {
  const needy = source.definitions.filter(mayNeed);
  // What is wrong in the source is no fault of a catalogue.
  const own = new Set(needy.flatMap((rule) => findFaults(rule, source.names).map(({ place }) => place)));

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
          need?.of && !own.has(place) ? withAliases(need.of, names).filter((rule) => entryOf.has(rule)) : [];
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
