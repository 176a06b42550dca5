import type { Job } from '../../../model/job.js';
import { orderRules } from '../../../model/order-rules.js';
import { findStart } from '../../../model/start.js';
import { measureWithinLimits } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import type { Compound } from '../ast.js';
import { eachChoice, onlyVariable } from '../ast.js';
import { parse } from '../parse.js';
import { reportBadBackReferences } from './report-bad-back-references.js';
import { reportBadWeights } from './report-bad-weights.js';
import { mixedFormReporter } from './report-mixed-forms.js';
import type { Variables } from './resolve.js';
import { resolve } from './resolve.js';
import { buildRules } from './rules.js';

export interface ZatlinGrammar extends SamplerGrammar {
  variables: Variables;
}

export function analyse(job: Job): ZatlinGrammar | undefined {
  const { reporter } = job;
  const statements = parse(job);
  const reportMixedForms = mixedFormReporter(reporter);
  for (const { pattern } of statements) {
    eachChoice(pattern, (choice) => {
      reportMixedForms(choice);
      reportBadWeights(choice, reporter);
      reportBadBackReferences(choice, reporter);
    });
  }

  const { variables, main } = resolve(statements, job);
  const start = findStart(job, {
    table: variables,
    noun: 'variable',
    usual: main,
    missing: ['error', 'no-main', 'Zatlin 1000: There is no main pattern. Add a line such as: % word'],
  });
  const definitions = [...variables.values(), ...(start?.kind === 'main' ? [start] : [])];
  const usable = orderRules(
    { rules: definitions, required: start ? [start] : [], cyclePrefix: 'Zatlin 1101: ' },
    reporter,
  );
  if (!start || reporter.errorCount > 0) return undefined;

  // `% word` needs no function of its own.
  const alias = start.kind === 'main' ? onlyVariable(start.pattern as Compound) : undefined;
  const first = alias ? variables.get(alias.name) : start;
  const rules = buildRules(usable, variables);
  const exported = [...rules].map(([definition, rule]) => ({
    rule,
    isNamed: definition.kind !== 'main',
    isDefault: definition === first,
  }));
  return { ...samplerGrammar(exported, measureWithinLimits([...rules.values()], reporter)), variables };
}
