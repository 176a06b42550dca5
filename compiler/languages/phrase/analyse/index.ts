import type { Job } from '../../../model/job.js';
import type { LocaleReport } from '../../../model/report.js';
import { findStart } from '../../../model/start.js';
import { measureWithinLimits } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import { type Proof, proveStates } from '../../../sampler/proof/index.js';
import type { Rule } from '../../../sampler/tree.js';
import type { Assignment, Gsub } from '../ast.js';
import { eachProduction, isGiven } from '../ast.js';
import type { PhraseOptions } from '../options.js';
import type { Substitution } from '../parse/gsub.js';
import { parseGsub } from '../parse/gsub.js';
import { parse } from '../parse/index.js';
import { findCatalogues } from '../parse/locales.js';
import { checkCoverage, findRoots } from './coverage.js';
import { inflectionOf } from './forms.js';
import { activeBrackets, targetsOf } from './meanings.js';
import { mentionPicks, type Written } from './mention-picks.js';
import { optionsOf } from './outcomes.js';
import { reportForeignTags } from './report-foreign-tags.js';
import { reportPicks } from './report-picks.js';
import { reportSuspiciousText } from './report-suspicious-text.js';
import { inOrder, resolve } from './resolve.js';
import type { WeighedRule } from './rules.js';
import { buildRules } from './rules.js';
import { type Definition, isLocal, type Names } from './scopes.js';
import { ruleSharer } from './share.js';
import { templateOf } from './template.js';
import { translate } from './translate.js';
import { toNumber } from './weight.js';

export interface PhraseGrammar extends SamplerGrammar {
  /** The tags of the source's locale, and then of each catalogue's. */
  locales: string[];
  /** What each exported rule is in each catalogue's locale. */
  translations: Map<Rule, Rule[]>;
}

export function analyse(job: Job<PhraseOptions>): PhraseGrammar {
  const { reporter } = job;
  const units = parse(job);
  const { own, catalogues } = findCatalogues(units, job);
  const source = resolve(units, own.key, job);
  const [globals] = source.names.globals;
  const start = findStart(job, {
    table: globals,
    noun: 'global rule',
    usual: globals.get('main'),
    missing: ['warning', 'no-start', 'No rule is called main, so the module has no default export.'],
  });
  const translations = translate(catalogues, source, job);
  const substitutions = checkTexts(
    [
      ...units.flatMap(({ assignments }) => assignments),
      ...translations.flatMap(({ definitions }) => definitions.map(({ assignment }) => assignment)),
    ],
    job,
  );

  const written: Written[] = [source, ...translations];
  const fieldNames = findFieldNames(written);
  for (const { definitions, names } of written) {
    for (const definition of definitions) {
      reportForeignTags(definition, names, reporter);
      reportPicks(definition, names, fieldNames, reporter);
    }
  }
  mentionPicks(
    [...written, ...translations.map(({ originals }) => ({ definitions: originals, names: source.names }))],
    job,
  );

  const building = {
    substitutions,
    reporter,
    isSound: reporter.errorCount === 0,
    share: translations.length > 0 ? ruleSharer<WeighedRule>() : undefined,
  };
  const usable = inOrder(source.definitions, start ? [start] : [], source.names, reporter);
  const built = buildRules(usable, source.names, building);
  const translators = translations.map(({ names, definitions }) => {
    const translated = (rule: Definition): Definition => names.replacements.get(rule) ?? rule;
    // An export has to work in every locale, so any cycle that one reaches is an error.
    const required = usable.filter(({ name }) => !isLocal(name)).map(translated);
    const rules = buildRules(
      inOrder([...required, ...definitions], required, names, reporter),
      names,
      building,
    );
    return (rule: Definition): Rule | undefined => rules.get(translated(rule))?.rule;
  });

  const exported = [...built].map(([definition, { rule, weight, combinations }]) => ({
    rule,
    isNamed: !isLocal(definition.name),
    isDefault: definition === start,
    figures: { weight: toNumber(weight), combinations },
    // The export of a rule that the program sets gives the program's words.
    variants:
      isLocal(definition.name) || isGiven(definition.assignment)
        ? []
        : translators.map((ruleOf) => ruleOf(definition) ?? rule),
  }));
  const all = exported.flatMap(({ rule, variants }) => [rule, ...variants]);
  const grammar = samplerGrammar(exported, measureWithinLimits(all, reporter));

  const hasConditions = written.some(({ definitions }) =>
    definitions.some(({ assignment }) => hasGuards(assignment)),
  );
  const roots = translations.length > 0 || hasConditions ? findRoots(source, start) : [];
  const proof: Pick<Proof, 'reporter' | 'warned' | 'states'> = { reporter, warned: new Set(), states: [] };
  if (hasConditions && reporter.errorCount === 0) {
    proveStates({
      ...proof,
      roots: roots.flatMap((root) => built.get(root)?.rule ?? []),
      where: '',
      isOwn: () => true,
    });
    for (const [i, { names, definitions, catalogue }] of translations.entries()) {
      const files = new Set(definitions.map(({ place }) => place.file));
      const starts = new Set([...roots, ...unusedIn(usable, definitions, names)]);
      const rules = [...starts].flatMap((root) => translators[i]?.(root) ?? []);
      proveStates({
        ...proof,
        roots: rules,
        where: ` in ${catalogue.id}`,
        isOwn: ({ file }) => files.has(file),
      });
    }
  }
  const locales: LocaleReport[] = translations.map((each) => checkCoverage(each, source, roots, reporter));
  if (catalogues.every(({ key }) => key !== own.key))
    locales.unshift({ id: own.id, name: '', missing: [], outdated: [] });
  return {
    ...grammar,
    details: () => ({ ...grammar.details?.(), ...(catalogues.length > 0 && { locales }) }),
    states: proof.states,
    // Brackets name a field by a value.
    mayCompose: (name) =>
      building.isSound &&
      written.some(({ definitions, names }) =>
        definitions.some((rule) =>
          activeBrackets(rule, names).some((each) => {
            const { forms, selectors } = inflectionOf(each, rule.scope, names);
            return (
              forms.some((form) => form.names.includes(name)) ||
              selectors.some(({ values, formsIn }) => !formsIn && values.includes(name))
            );
          }),
        ),
      ),
    template: () => templateOf(units, source),
    locales: [own, ...catalogues].map(({ key }) => key),
    translations: new Map(
      catalogues.length > 0 ? exported.map(({ rule, variants }) => [rule, variants]) : [],
    ),
  };
}

function hasGuards({ production }: Assignment): boolean {
  let found = false;
  eachProduction(production, ({ options }) => {
    found ||= options.some(({ guard }) => guard);
  });
  return found;
}

/** The source's public rules that no rule of a locale uses. */
function unusedIn(source: Definition[], added: Definition[], names: Names): Definition[] {
  const inLocale = (rule: Definition): Definition => names.replacements?.get(rule) ?? rule;
  const used = new Set([...source.map(inLocale), ...added].flatMap((rule) => targetsOf(rule, names)));
  return source.filter((rule) => !isLocal(rule.name) && !used.has(inLocale(rule)));
}

/** The names that stand in some option's fields, or after a dot. */
function findFieldNames(written: Written[]): Set<string> {
  const names = new Set<string>();
  for (const definition of written.flatMap(({ definitions }) => definitions)) {
    for (const { fields } of optionsOf(definition))
      if (fields) for (const { name } of fields) names.add(name);
    for (const { name } of [
      ...definition.references,
      ...definition.brackets.flatMap(({ selectors }) => selectors),
    ])
      if (name.includes('.')) for (const step of name.split('.').slice(1)) names.add(step);
  }
  return names;
}

/** Warns of likely slips, and parses each gsub. */
function checkTexts(
  assignments: Assignment[],
  { options, reporter }: Job<PhraseOptions>,
): Map<Gsub, Substitution | undefined> {
  const substitutions = new Map<Gsub, Substitution | undefined>();
  for (const { production } of assignments) {
    eachProduction(production, (each) => {
      reportSuspiciousText(each, reporter);
      for (const gsub of each.gsubs)
        substitutions.set(gsub, parseGsub(gsub, options?.ascii ?? false, reporter));
    });
  }
  return substitutions;
}
