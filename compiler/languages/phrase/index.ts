import { orderRules } from '../../graph/order-rules.js';
import { describeRules } from '../../sampler/describe-rules.js';
import { exportRules } from '../../sampler/program.js';
import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { startOf } from '../../source/source-file.js';
import type { Job, Program } from '../language.js';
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
  return {
    exports: exportRules(entries, reporter),
    details: () => ({ rules: describeRules(entries.map(({ rule }) => rule)) }),
  };
}

function findStart({ globals }: Grammar, { start, sources, reporter }: Job<unknown>): Definition | undefined {
  const found = globals.get(start ?? 'main');
  if (found) return found;
  const place = startOf(sources[0]);
  if (start === undefined) {
    reporter.warning('no-start', place, 'No rule is called main, so the module has no default export.');
  } else {
    const hint = isLocal(start)
      ? ' A local rule cannot be the start.'
      : didYouMean(nearMissFinder(globals.keys())(start));
    reporter.error('unknown-start', place, `The start rule ${start} does not exist.${hint}`);
  }
  return undefined;
}
