import type { Context, Entry, Field } from '../model/exports.js';
import { exportsOf } from '../model/exports.js';
import type { Analysed } from '../model/job.js';
import type { ReportDetails } from '../model/report.js';
import { findContexts } from './contexts.js';
import type { Costs } from './cost.js';
import { describeChoices, describeRules } from './describe-rules.js';
import type { Rule, RuleGroup } from './tree.js';
import { groupRules, isDeck, rulesReaching } from './tree.js';

/** What the analysis of a language of weighted choices gives. */
export interface SamplerGrammar extends Analysed {
  groups: RuleGroup[];
  /** The rule that each entry runs. */
  entries: Map<Entry, Rule>;
  /** All that any rule may read. */
  context: Context;
  costs: Costs;
}

export interface ExportedRule {
  rule: Rule;
  /** Whether it is exported under its own name, and whether as the default. */
  isNamed: boolean;
  isDefault: boolean;
  /** What the exported function carries as properties, for a pool to read. */
  figures?: { weight: number; combinations: number };
  /** The rules that may run in its place, as translations do. Its context has their slots too. */
  variants?: readonly Rule[];
  /** Where all exports share one context: the fields that this one can read. */
  reads?(): Field[];
}

interface Typing {
  /** The one context of all exports. Without it, each takes the slots that it reaches. */
  shared?: Context;
  /** The names of the modifiers that a caller may supply. */
  modifiers?: readonly string[];
}

/** `inspect` shows the rules that are given here. */
export function samplerGrammar(
  exported: readonly ExportedRule[],
  costs: Costs,
  { shared, modifiers = [] }: Typing = {},
): SamplerGrammar {
  const shown = new Set(exported.map(({ rule }) => rule));
  const groups = groupRules([...shown, ...exported.flatMap(({ variants = [] }) => variants)]);
  const { byRule, whole } = shared ? { byRule: undefined, whole: shared } : findContexts(groups, exported);
  const hasMemory = rulesReaching(groups, isDeck).size > 0;
  const options = hasMemory || modifiers.length > 0 ? { hasMemory, modifiers } : undefined;
  for (const context of [whole, ...(byRule?.values() ?? [])]) context.options = options;
  const entries = new Map<Entry, Rule>();
  const exports = exported.flatMap(({ rule, isNamed, isDefault, figures, reads }) => {
    const { name, place } = rule;
    const entry: Entry = {
      role: 'generator',
      hint: `generate_${name}`,
      place,
      context: byRule?.get(rule) ?? whole,
      figures,
      reads,
    };
    if (isNamed || isDefault) entries.set(entry, rule);
    return exportsOf(entry, isNamed ? name : undefined, isDefault);
  });
  const details = (): ReportDetails => ({
    rules: describeRules(groups, (rule) => shown.has(rule)),
  });
  return { exports, details, choices: () => describeChoices(groups), groups, entries, context: whole, costs };
}
