import { escapeGapSign } from '../../../../runtime/helpers/gmgen/waiting.js';
import { components } from '../../../model/components.js';
import type { Job } from '../../../model/job.js';
import { NameTable } from '../../../model/names.js';
import { findStart } from '../../../model/start.js';
import { Costs, needsMeter } from '../../../sampler/cost.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { samplerGrammar } from '../../../sampler/grammar.js';
import type { Rule } from '../../../sampler/tree.js';
import type { GmgenOptions, Settings } from '../options.js';
import { withDefaults } from '../options.js';
import { parse } from '../parse/index.js';
import { mayCompose } from './composed-names.js';
import { fieldsUnder, wholeContext } from './context.js';
import type { Key } from './expression.js';
import { keysReadIn } from './expression.js';
import { reportMissingKeys } from './report-missing-keys.js';
import { reportOverlaps } from './report-overlaps.js';
import { resolve } from './resolve.js';
import { buildRules } from './rules.js';
import type { Waiting } from './waiting.js';
import { findWaiting } from './waiting.js';

export interface GmgenGrammar extends SamplerGrammar {
  settings: Settings;
  waiting: Waiting;
  /** Whether anything waits, and so leaves gaps in the text. */
  hasGaps: boolean;
  /** A text of the grammar, in the form that it has until the call ends. */
  escapeText(text: string): string;
  /** Whether a call has to count its depth and its steps: with recursion, a long chain of keys, or a huge text. */
  hasMeter: boolean;
  rules: Map<Key, Rule>;
}

export function analyse(job: Job<GmgenOptions>): GmgenGrammar {
  const { reporter } = job;
  const library = parse(job);
  const keys = resolve(library, job);
  // What could not be read may well hold the keys that seem to be missing.
  if (reporter.errorCount === 0) reportMissingKeys(keys, reporter);
  reportOverlaps(keys, reporter);

  const declared = new NameTable<Key>('rule', job);
  for (const [name, key] of keys.known) if (key.isDeclared) declared.set(name, key);
  const start = findStart(job, {
    table: declared,
    noun: 'key',
    usual: library.start === undefined ? undefined : declared.get(library.start),
    missing: ['warning', 'no-start', 'No data object has templates, so the module has no default export.'],
  });

  const settings = withDefaults(job.options);
  const waiting = findWaiting(components(keys.all(), ({ body }) => keysReadIn(body)));
  const hasGaps = waiting.sites.size > 0;
  const escapeText = (text: string): string => (hasGaps ? escapeGapSign(text) : text);
  const rules = buildRules(keys.all(), escapeText, settings.repeatSeparator);
  const costs = new Costs(rules.values());
  const hasMeter = [...rules.values()].some((rule) => {
    const cost = costs.ofRule(rule);
    // The export's own key is not nested in any other.
    return cost.levels > settings.maxIterations + 1 || needsMeter(cost);
  });

  const exported = [...declared.values()].map((key) => ({
    rule: rules.get(key) as Rule,
    isNamed: true,
    isDefault: key === start,
    reads: () => fieldsUnder(key),
  }));
  return {
    ...samplerGrammar(exported, costs, { shared: wholeContext(keys) }),
    mayCompose: (name) => mayCompose(keys, name),
    settings,
    waiting,
    hasGaps,
    escapeText,
    hasMeter,
    rules,
  };
}
