import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import { remember } from '../../../remember.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import type { Assignment, Statement } from '../ast.js';
import { parseTranslation } from '../parse/catalogue.js';
import type { Catalogue } from '../parse/locales.js';
import { fingerprintOf } from './fingerprint.js';
import { reportLostInTranslation } from './report-lost-in-translation.js';
import type { Definition, Names, Resolved, Table, UnitScope } from './resolve.js';
import { definitionOf, isLocal, keysOf, mention, reportReplaced, reportUnknown } from './resolve.js';

/** The grammar in one locale. */
export interface Translation {
  catalogue: Catalogue;
  names: Required<Names>;
  /** The translator's rules. */
  definitions: Definition[];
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
  for (const definition of source.definitions) {
    const { assignment } = definition;
    for (const form of assignment.written ? [assignment, assignment.written] : [assignment])
      remember(byFingerprint, fingerprintOf(form), () => []).push(definition);
  }
  const keys = new Set(source.definitions.flatMap((definition) => keysOf(definition, source.names)));
  const nearKey = nearMissFinder(keys);

  function link(from: Definition, names: Names): void {
    for (const reference of from.references) {
      const { name, target } = mention(reference, from.scope, names);
      if (target || keys.has(name) || reportUnknown(reference, from, names, reporter)) continue;
      const message = `Only this translation reads ${name}, which is no rule, so the program may not supply it.`;
      reporter.warning('translation-key', reference.place, message, suggestion(name, nearKey(name)));
    }
  }

  return catalogues.map((catalogue) => {
    const translation: Translation = {
      catalogue,
      names: { globals: [source.names.globals[0], new NameTable('rule', job)], replacements: new Map() },
      definitions: [],
      dropped: new Map(),
      stale: new Map(),
    };
    for (const { originals, translation: text, isFuzzy } of catalogue.entries) {
      const matches = originals.map((original) => byFingerprint.get(fingerprintOf(original)) ?? []);
      if (isFuzzy || matches.some(({ length }) => length === 0)) {
        for (const { name, place } of originals) translation.stale.set(name, place);
        continue;
      }
      const statements = parseTranslation(text, reporter);
      for (const covered of readings(matches)) {
        for (const [i, rule] of covered.entries())
          mentionOriginal(originals[i] as Assignment, rule, source.names);
        if (!statements) continue;
        addUnit(statements, covered, translation, job);
        for (const rule of covered) translation.dropped.set(rule, text.place(0));
      }
    }
    for (const [rule, translated] of translation.names.replacements) {
      translation.dropped.delete(rule);
      reportLostInTranslation(rule, translated, reporter);
    }
    for (const definition of translation.definitions) link(definition, translation.names);
    return translation;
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

/** Renaming a rule has to reach a `msgid`, or its entry would cease to apply. */
function mentionOriginal(original: Assignment, { name, key, scope }: Definition, names: Names): void {
  (isLocal(name) ? scope.locals : names.globals)[0].resolve(name, original.place);
  for (const reference of definitionOf(original, key, scope).references) mention(reference, scope, names);
}

/** Adds one `msgstr`, which translates the `covered` rules. */
function addUnit(
  statements: Statement[],
  covered: Definition[],
  { names, definitions }: Translation,
  job: Job,
): void {
  const [globals, added] = names.globals as [Table, Table];
  const ownLocals: Table = new NameTable('rule', job);
  const defined = new Map<string, Definition>();
  const coveredByName = new Map(covered.map((rule) => [rule.name, rule]));
  const coveredScopes = [...new Set(covered.map(({ scope }) => scope))];
  const asksForModifiers = statements.some(({ kind }) => kind === 'modifiers');

  for (const assignment of statements.filter((each) => each.kind === 'assignment')) {
    const { name, place } = assignment;
    const twin = defined.get(name);
    if (twin) {
      job.reporter.error('duplicate-rule', place, alreadyDefined(name, twin));
      continue;
    }
    const original = coveredByName.get(name);
    const scopes = (original ? [original.scope, ...coveredScopes] : coveredScopes) as [
      UnitScope,
      ...UnitScope[],
    ];
    const shared = scopes.map(({ locals }) => locals[0]);
    const table = (isLocal(name) ? shared : [globals]).find((each) => each.has(name));
    const replaced = table?.get(name);
    const key = replaced?.key ?? (isLocal(name) ? `${covered[0]?.key}:${name}` : name);
    const hasModifiers = asksForModifiers || scopes[0].hasModifiers;
    const definition = definitionOf(assignment, key, { locals: [ownLocals, ...shared], hasModifiers });

    const owner = table ?? (isLocal(name) ? ownLocals : added);
    owner.noteDefinition(name, place);
    const earlier = replaced ? names.replacements.get(replaced) : owner.get(name);
    if (earlier && fingerprintOf(earlier.assignment) !== fingerprintOf(assignment))
      reportReplaced(definition, earlier, job.reporter);
    if (replaced) names.replacements.set(replaced, definition);
    else owner.set(name, definition);
    defined.set(name, definition);
    definitions.push(definition);
  }
}
