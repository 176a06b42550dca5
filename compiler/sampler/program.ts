import { declareConstant, declareType, js } from '../emit/code.js';
import { generatorFunction, generatorType } from '../emit/generator-types.js';
import { type Export, exportName, type Program } from '../emit/module.js';
import type { ReportDetails } from '../report.js';
import type { Reporter } from '../source/diagnostics.js';
import { findContexts, type TypedContext } from './contexts.js';
import { describeRules } from './describe-rules.js';
import { type Finish, SamplerEmitter } from './emitter.js';
import { contextParameter, METER, RANDOM } from './parameters.js';
import { reportOversize } from './report-oversize.js';
import type { Rule } from './tree.js';

export interface Entry {
  rule: Rule;
  /** Whether it is exported under its own name, and whether as the default. */
  isNamed: boolean;
  isDefault: boolean;
  /** What the exported function carries as properties, for a pool to read. */
  figures?: { weight: number; combinations: number };
  finish?: Finish;
}

const FIGURES_TYPE = declareType('Figures', js`{ readonly weight: number; readonly combinations: number }`);

/** The program of a grammar without recursion. Each rule must follow those that it calls. */
export function samplerProgram(entries: readonly Entry[], reporter: Reporter): Program {
  const rules = entries.map(({ rule }) => rule);
  reportOversize(rules, reporter);
  const { byRule, whole } = findContexts(rules);
  const emitter = new SamplerEmitter([RANDOM, contextParameter(whole.type), METER], reporter);
  for (const rule of rules) emitter.define(rule);
  const exports = entries.flatMap((entry) =>
    exportEntry(entry, byRule.get(entry.rule) as TypedContext, emitter),
  );
  return { exports, details: ruleDetails(rules) };
}

/** Apart from its caller, so that the closure keeps only the rules alive. */
function ruleDetails(rules: readonly Rule[]): () => ReportDetails {
  return () => ({ rules: describeRules(rules) });
}

/** The exports of one rule that `emitter` defines. */
export function exportEntry(entry: Entry, context: TypedContext, emitter: SamplerEmitter): Export[] {
  const { rule, isNamed, isDefault, figures, finish } = entry;
  let type = generatorType(context.type);
  let value = generatorFunction(context.type, emitter.entryBody(rule, finish));
  if (figures) {
    type = js`${type} & ${FIGURES_TYPE}`;
    value = js`/* @__PURE__ */ Object.assign(
      ${value},
      { weight: ${figures.weight}, combinations: ${figures.combinations} },
    )`;
  }
  const declaration = declareConstant(`generate_${rule.name}`, value, { place: rule.place, type });
  const names = [...(isNamed ? [exportName(rule.name)] : []), ...(isDefault ? ['default'] : [])];
  return names.map((name) => ({ name, declaration, role: 'generator', context }));
}
