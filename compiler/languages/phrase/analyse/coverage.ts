import { components } from '../../../model/components.js';
import type { LocaleReport } from '../../../model/report.js';
import { remember } from '../../../remember.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { textAt } from '../../../source/embedded.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import { hasMark } from '../ast.js';
import { targetsOf } from './meanings.js';
import { listed } from './needs.js';
import type { Resolved } from './resolve.js';
import type { Definition } from './scopes.js';
import { isLocal } from './scopes.js';
import { translatable } from './template.js';
import type { Translation } from './translate.js';

const NAMES_SHOWN = 20;

/** What a program is likely to call: the start, and the exports that no rule uses. */
export function findRoots({ definitions, names }: Resolved, start: Definition | undefined): Definition[] {
  const used = new Set(definitions.flatMap((rule) => targetsOf(rule, names)));
  return definitions.filter((rule) => rule === start || !(used.has(rule) || isLocal(rule.name)));
}

/** Tells what a locale lacks. A translator may drop a rule, and gets a warning only if it is still reached. */
export function checkCoverage(
  { catalogue: { id, name }, names, dropped, stale }: Translation,
  source: Resolved,
  roots: Definition[],
  reporter: Reporter,
): LocaleReport {
  const starts = dropped.size > 0 ? roots.map((rule) => names.replacements.get(rule) ?? rule) : [];
  const reached = new Set(components(starts, (rule) => targetsOf(rule, names)).flat());
  for (const [rule, place] of dropped) {
    if (!reached.has(rule) || hasMark(rule.assignment, 'number')) continue;
    const message = `This translation does not define ${rule.name}, which ${id} still uses, so that stays untranslated. The name of a rule is not translated.`;
    reporter.warning('untranslated-rule', place, message);
  }
  const lacking = translatable(source).filter(
    (rule) => !names.replacements.has(rule) && (reached.has(rule) || !dropped.has(rule)),
  );
  const isOutdated = (rule: Definition): boolean => stale.has(rule.name) && !dropped.has(rule);
  const outdated = lacking.filter(isOutdated).map((rule) => rule.name);
  reportOutdated(outdated, stale, id, reporter);
  return {
    id,
    name,
    missing: lacking.filter((rule) => !isOutdated(rule)).map((rule) => rule.name),
    outdated,
  };
}

/** One warning for each file, at the first such entry. */
function reportOutdated(
  outdated: string[],
  stale: Translation['stale'],
  id: string,
  reporter: Reporter,
): void {
  const byFile = new Map<SourceFile, Place[]>();
  for (const place of new Set(outdated.map((name) => stale.get(name) as Place)))
    remember(byFile, place.file, () => []).push(place);
  for (const places of byFile.values()) {
    const names = places.sort((a, b) => a.offset - b.offset).map(textAt);
    const message = `Not translated into ${id}, since the entry is fuzzy or the rule has changed: ${listed(names, NAMES_SHOWN)}. Run extract and msgmerge, and bring ${names.length > 1 ? 'them' : 'it'} up to date.`;
    reporter.warning('outdated-translation', places[0] as Place, message);
  }
}
