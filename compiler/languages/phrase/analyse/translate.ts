import type { Job } from '../../../model/job.js';
import { remember } from '../../../remember.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import { parseTranslation } from '../parse/catalogue.js';
import type { Catalogue } from '../parse/locales.js';
import { fingerprintOf } from './fingerprint.js';
import { fitEntries, needsOf } from './fit-entries.js';
import { type Entry, type Laid, layEntries } from './lay-entries.js';
import { definitionOf } from './meanings.js';
import { reportLostInTranslation } from './report-lost-in-translation.js';
import type { Resolved } from './resolve.js';
import { keysOf, mentionUses, reportUnknown } from './resolve.js';
import type { Definition } from './scopes.js';
import { isLocal } from './scopes.js';
import { asExtracted } from './template.js';

/** The grammar in one locale. */
export interface Translation extends Laid {
  catalogue: Catalogue;
  /** The rules in its `msgid`s, which a rename has to reach, or their entries would cease to apply. */
  originals: Definition[];
  /** The source's rules that an entry holds and its translation lacks, with the place of that translation. */
  dropped: Map<Definition, Place>;
  /** The names in entries that are fuzzy or do not apply, and where they stand. */
  stale: Map<string, Place>;
}

/** Lays each catalogue's entries over the source's rules. */
export function translate(catalogues: Catalogue[], source: Resolved, job: Job): Translation[] {
  if (catalogues.length === 0) return [];
  const { reporter } = job;
  const byFingerprint = new Map<string, Definition[]>();
  const extracted = asExtracted(source);
  for (const definition of source.definitions) {
    const { assignment } = definition;
    const forms = assignment.written ? [extracted(definition), assignment.written] : [assignment];
    for (const form of forms) remember(byFingerprint, fingerprintOf(form), () => []).push(definition);
  }
  const keys = new Set(source.definitions.flatMap((definition) => keysOf(definition, source.names)));
  const nearKey = nearMissFinder(keys);
  const needs = needsOf(source, keys);

  return catalogues.map((catalogue): Translation => {
    const stale = new Map<string, Place>();
    const originals: Definition[] = [];
    const applying: Entry[] = [];
    for (const { originals: written, translation: text, isFuzzy } of catalogue.entries) {
      const matches = written.map((original) => byFingerprint.get(fingerprintOf(original)) ?? []);
      if (isFuzzy || matches.some(({ length }) => length === 0)) {
        for (const { name, place } of written) stale.set(name, place);
        continue;
      }
      const statements = parseTranslation(text, reporter);
      for (const covered of readings(matches)) {
        for (const [i, original] of written.entries())
          originals.push(definitionOf(original, covered[i]?.key as string, (covered[i] as Definition).scope));
        if (statements) applying.push({ statements, covered, place: text.place(0) });
      }
    }
    for (const original of originals) {
      (isLocal(original.name) ? original.scope.locals : source.names.globals)[0].resolve(
        original.name,
        original.place,
      );
      mentionUses(original, source.names);
    }

    const entries = fitEntries(applying, catalogue.key, needs, reporter);
    const laid = layEntries(entries, source.names, catalogue.key, job);
    const dropped = new Map(entries.flatMap(({ covered, place }) => covered.map((rule) => [rule, place])));
    // A rule whose translation has a mistake is not dropped.
    const written = new Set(laid.definitions.map(({ key }) => key));
    for (const rule of dropped.keys()) if (written.has(rule.key)) dropped.delete(rule);
    for (const [rule, translated] of laid.names.replacements) {
      dropped.delete(rule);
      reportLostInTranslation(rule, translated, reporter);
    }
    for (const from of laid.definitions) {
      for (const [reference, name] of mentionUses(from, laid.names)) {
        if (keys.has(name) || reportUnknown(reference, from, laid.names, reporter)) continue;
        const message = `Only this translation reads ${name}, which is no rule, so the program may not supply it.`;
        reporter.warning('translation-key', reference.place, message, suggestion(name, nearKey(name)));
      }
    }
    return { ...laid, catalogue, originals, dropped, stale };
  });
}

/** Several files may have a local of the same words. An entry serves each file that has all of its rules. */
function readings(matches: Definition[][]): Definition[][] {
  const whole = (matches[0] as Definition[])
    .map(({ scope }) => matches.flatMap((rules) => rules.find((rule) => rule.scope === scope) ?? []))
    .filter(({ length }) => length === matches.length);
  if (whole.length > 0) return whole;
  const sure = new Set(matches.filter(({ length }) => length === 1).map(([rule]) => rule?.scope));
  return [matches.map((rules) => rules.find(({ scope }) => sure.has(scope)) ?? (rules[0] as Definition))];
}
