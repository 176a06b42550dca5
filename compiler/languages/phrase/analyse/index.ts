import type { Job } from '../../../model/job.js';
import type { LocaleReport } from '../../../model/report.js';
import { findStart } from '../../../model/start.js';
import { measureWithinLimits } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import type { Rule } from '../../../sampler/tree.js';
import type { Assignment, Gsub } from '../ast.js';
import { eachProduction } from '../ast.js';
import type { PhraseOptions } from '../options.js';
import type { Substitution } from '../parse/gsub.js';
import { parseGsub } from '../parse/gsub.js';
import { parse } from '../parse/index.js';
import { findCatalogues } from '../parse/locales.js';
import { checkCoverage, findRoots } from './coverage.js';
import { reportForeignTags } from './report-foreign-tags.js';
import { reportSuspiciousText } from './report-suspicious-text.js';
import type { Definition } from './resolve.js';
import { inOrder, isLocal, resolve } from './resolve.js';
import type { WeighedRule } from './rules.js';
import { buildRules } from './rules.js';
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
  const source = resolve(units, job);
  const [globals] = source.names.globals;
  const start = findStart(job, {
    table: globals,
    noun: 'global rule',
    usual: globals.get('main'),
    missing: ['warning', 'no-start', 'No rule is called main, so the module has no default export.'],
  });
  const { own, catalogues } = findCatalogues(units, job);
  const translations = translate(catalogues, source, job);
  const substitutions = checkTexts(
    [
      ...units.flatMap(({ assignments }) => assignments),
      ...translations.flatMap(({ definitions }) => definitions.map(({ assignment }) => assignment)),
    ],
    job,
  );

  for (const { definitions, names } of [source, ...translations])
    for (const definition of definitions) reportForeignTags(definition, names, reporter);

  const building = {
    substitutions,
    reporter,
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
    variants: isLocal(definition.name) ? [] : translators.map((ruleOf) => ruleOf(definition) ?? rule),
  }));
  const all = exported.flatMap(({ rule, variants }) => [rule, ...variants]);
  const grammar = samplerGrammar(exported, measureWithinLimits(all, reporter));

  const roots = translations.length > 0 ? findRoots(source, start) : [];
  const locales: LocaleReport[] = translations.map((each) => checkCoverage(each, source, roots, reporter));
  if (catalogues.every(({ key }) => key !== own.key))
    locales.unshift({ id: own.id, name: '', missing: [], outdated: [] });
  return {
    ...grammar,
    details: () => ({ ...grammar.details?.(), ...(catalogues.length > 0 && { locales }) }),
    template: () => templateOf(units, source),
    locales: [own, ...catalogues].map(({ key }) => key),
    translations: new Map(
      catalogues.length > 0 ? exported.map(({ rule, variants }) => [rule, variants]) : [],
    ),
  };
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
