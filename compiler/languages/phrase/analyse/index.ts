import type { Job } from '../../../model/job.js';
import { findStart } from '../../../model/start.js';
import { measureWithinLimits } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import type { Gsub } from '../ast.js';
import { eachProduction } from '../ast.js';
import type { PhraseOptions } from '../options.js';
import type { Substitution } from '../parse/gsub.js';
import { parseGsub } from '../parse/gsub.js';
import { parse } from '../parse/index.js';
import { reportSuspiciousText } from './report-suspicious-text.js';
import { inOrder, isLocal, resolve } from './resolve.js';
import { buildRules } from './rules.js';
import { toNumber } from './weight.js';

export function analyse(job: Job<PhraseOptions>): SamplerGrammar {
  const { reporter } = job;
  const { units } = parse(job);

  const substitutions = new Map<Gsub, Substitution | undefined>();
  for (const { production } of units.flatMap(({ assignments }) => assignments)) {
    eachProduction(production, (each) => {
      reportSuspiciousText(each, reporter);
      for (const gsub of each.gsubs)
        substitutions.set(gsub, parseGsub(gsub, job.options?.ascii ?? false, reporter));
    });
  }

  const { definitions, names } = resolve(units, job);
  const [globals] = names.globals;
  const start = findStart(job, {
    table: globals,
    noun: 'global rule',
    usual: globals.get('main'),
    missing: ['warning', 'no-start', 'No rule is called main, so the module has no default export.'],
  });
  const usable = inOrder(definitions, start ? [start] : [], names, reporter);
  const exported = [...buildRules(usable, names, substitutions, reporter)].map(
    ([definition, { rule, weight, combinations }]) => ({
      rule,
      isNamed: !isLocal(definition.name),
      isDefault: definition === start,
      figures: { weight: toNumber(weight), combinations },
    }),
  );
  return samplerGrammar(
    exported,
    measureWithinLimits(
      exported.map(({ rule }) => rule),
      reporter,
    ),
  );
}
