import type { Job } from '../../../model/job.js';
import { NameTable } from '../../../model/names.js';
import { findStart } from '../../../model/start.js';
import { Costs } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import type { Rule } from '../../../sampler/tree.js';
import { groupRules, rulesCalledIn } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { didYouMean } from '../../../source/near-miss.js';
import type { Definition } from '../ast.js';
import { constructsOf } from '../ast.js';
import type { TraceryOptions } from '../options.js';
import { parse } from '../parse/index.js';
import { addMeter } from './meter.js';
import { BUILT_IN, reportSlips } from './report-slips.js';
import type { Stack, Symbols } from './resolve.js';
import { resolve } from './resolve.js';
import { buildRules } from './rules.js';

export interface TraceryGrammar extends SamplerGrammar {
  stacks: Stack[];
}

export function analyse(job: Job<TraceryOptions>): TraceryGrammar {
  const { reporter } = job;
  const symbols = resolve(parse(job), job);
  // What could not be read may well hold the symbols that seem to be missing.
  const set = job.options?.modifiers ?? 'corrected';
  const builtIn = set === 'none' ? [] : BUILT_IN;
  if (reporter.isWhole) reportSlips(symbols, builtIn, reporter);

  const defined = new NameTable<Definition>('rule', job);
  for (const definition of symbols.definitions) defined.set(definition.name, definition);
  const start = findStart(job, {
    table: defined,
    noun: 'symbol',
    usual: defined.get('origin'),
    missing:
      reporter.errorCount > 0
        ? undefined
        : [
            'warning',
            'no-start',
            `There is no symbol origin, so the module has no default export.${didYouMean(defined.nearMiss('origin'))}`,
          ],
  });

  const rules = buildRules(symbols, set);
  const ruleOf = ({ name }: Definition): Rule => rules.get(name) as Rule;
  const faulty = reportFaults(symbols, rules, start && ruleOf(start), reporter);
  const sound = symbols.definitions.filter((definition) => !faulty.has(ruleOf(definition)));
  const costs = new Costs(rules.values());
  addMeter([...rules.values()], costs);

  const used = sound
    .flatMap(constructsOf)
    .flatMap((construct) => (construct.kind === 'tag' ? construct.modifiers.map(({ name }) => name) : []));
  const modifiers = [...new Set(used)].filter((name) => !builtIn.includes(name)).sort();
  const exported = sound.map((each) => ({ rule: ruleOf(each), isNamed: true, isDefault: each === start }));
  return {
    ...samplerGrammar(exported, costs, { modifiers }),
    stacks: [...symbols.all.values()].flatMap(({ stack }) => stack ?? []),
  };
}

/** Reports where the original would throw, and gives the rules that lead there. */
function reportFaults(
  { all, definitions }: Symbols,
  rules: Map<string, Rule>,
  start: Rule | undefined,
  reporter: Reporter,
): Set<Rule> {
  const faulty = new Set<Rule>();
  if (definitions.every(({ faults }) => faults.length === 0)) return faulty;
  const reached = new Set(groupRules(start ? [start] : []).flatMap((group) => group.rules));
  const faultsOf = ({ name }: Rule): Definition['faults'] => all.get(name)?.definition?.faults ?? [];
  const leadsToFault = (rule: Rule): boolean =>
    faultsOf(rule).length > 0 || [...rulesCalledIn(rule.body)].some((callee) => faulty.has(callee));

  for (const group of groupRules(rules.values())) {
    if (!group.rules.some(leadsToFault)) continue;
    for (const rule of group.rules) {
      faulty.add(rule);
      for (const { code, place, message } of faultsOf(rule)) {
        if (reached.has(rule)) reporter.error(code, place, message);
        else reporter.warning(code, place, `${message} The symbols that lead here are not exported.`);
      }
    }
  }
  return faulty;
}
