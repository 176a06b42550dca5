import type { Program } from '../../emit/module.js';
import { orderRules } from '../../model/order-rules.js';
import { samplerProgram } from '../../sampler/program.js';
import { startOf } from '../../source/source-file.js';
import type { Job } from '../language.js';
import { reportUnknownStart } from '../report-unknown-start.js';
import { eachProduction, type Gsub } from './ast.js';
import type { Substitution } from './gsub/emit.js';
import { readGsub } from './gsub/read.js';
import { lower } from './lower.js';
import type { PhraseOptions } from './options.js';
import { reportSuspiciousText } from './report-suspicious-text.js';
import { type Definition, type Grammar, isLocal, resolve } from './resolve.js';
import { parseUnits } from './units.js';
import { toNumber } from './weight.js';

export function compile(job: Job<PhraseOptions>): Program | undefined {
  const { reporter } = job;
  const units = parseUnits(job);

  const substitutions = new Map<Gsub, Substitution>();
  for (const { production } of units.flat()) {
    if (!production) continue;
    eachProduction(production, (each) => {
      reportSuspiciousText(each, reporter);
      for (const gsub of each.gsubs) {
        const substitution = readGsub(gsub, job.options?.ascii ?? false, reporter);
        if (substitution) substitutions.set(gsub, substitution);
      }
    });
  }

  const grammar = resolve(units, reporter);
  const start = findStart(grammar, job);
  const usable = orderRules({ rules: grammar.definitions, required: start ? [start] : [] }, reporter);
  if (reporter.errorCount > 0) return undefined;

  const entries = [...lower(usable, grammar, substitutions, reporter)].map(([definition, lowered]) => ({
    rule: lowered.rule,
    isNamed: !isLocal(definition.name),
    isDefault: definition === start,
    figures: { weight: toNumber(lowered.weight), combinations: lowered.combinations },
  }));
  return samplerProgram(entries, reporter);
}

function findStart({ globals }: Grammar, job: Job<unknown>): Definition | undefined {
  const { start, sources, reporter } = job;
  const found = globals.get(start ?? 'main');
  if (found) return found;
  if (start !== undefined) reportUnknownStart(job, 'global rule', globals.keys());
  else
    reporter.warning(
      'no-start',
      startOf(sources[0]),
      'No rule is called main, so the module has no default export.',
    );
  return undefined;
}
