import { declareFunction, helper, js, ts } from '../../../emit/code.js';
import type { Program } from '../../../emit/module.js';
import { components } from '../../../model/components.js';
import { describeRules } from '../../../sampler/describe-rules.js';
import { type Finish, SamplerEmitter } from '../../../sampler/emitter.js';
import { contextParameter, RANDOM } from '../../../sampler/parameters.js';
import { exportEntry } from '../../../sampler/program.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { needsMeter } from '../analysis/bounds.js';
import { findWaiting } from '../analysis/waiting.js';
import { type Key, keysReadIn } from '../grammar.js';
import type { Settings } from '../options.js';
import type { KeyTable } from '../resolve/key-table.js';
import { KeyContext, wholeContextType } from './context.js';
import { lowerKey } from './key.js';
import { Plan } from './plan.js';
import { GAPS, isStored, meterParameter, STORE } from './state.js';

export function lower(
  table: KeyTable,
  start: Key | undefined,
  settings: Settings,
  reporter: Reporter,
): Program {
  const groups = components(table.all(), ({ body }) => keysReadIn(body));
  const keys = groups.flat();
  const plan = new Plan(settings, findWaiting(groups), needsMeter(keys, settings));

  const type = wholeContextType(table);
  const parameters = [
    RANDOM,
    contextParameter(type),
    ...(keys.some(isStored) ? [STORE] : []),
    ...(plan.hasGaps ? [GAPS] : []),
    ...(plan.hasMeter ? [meterParameter(settings.maxIterations)] : []),
  ];
  const emitter = new SamplerEmitter(parameters, reporter, { guardsDepth: true });
  for (const key of keys) if (key.isAssigned) emitter.define(plan.setterOf(key));
  const rules = keys
    .filter(({ body, isDeclared, isAssigned }) => body || isDeclared || isAssigned)
    .map((key) => Object.assign(plan.ruleOf(key), { body: lowerKey(key, plan) }));
  for (const rule of rules) emitter.define(rule);

  const finish = finisher(plan);
  const exported = [...table.known.values()].filter(({ isDeclared }) => isDeclared);
  return {
    exports: exported.flatMap((key) => {
      const entry = { rule: plan.ruleOf(key), isNamed: true, isDefault: key === start, finish };
      return exportEntry(entry, new KeyContext(key, type), emitter);
    }),
    details() {
      const shown = new Set(exported.map((key) => plan.ruleOf(key)));
      return { rules: describeRules(rules, (rule) => shown.has(rule)) };
    },
  };
}

/** What each export does last: it fills the gaps, and cleans up the white space. */
function finisher({ hasGaps, settings }: Plan): Finish {
  const cleaned = js`text.replace(/[ \\t]{2,}/g, ' ')${settings.trim ? js`.trim()` : js``}`;
  const tidy = declareFunction('tidy', js`(text${ts`: string`})${ts`: string`} => ${cleaned}`);
  return (text, parameters) => {
    let whole = text;
    if (parameters.includes(GAPS)) whole = js`${helper('fillGaps')}(${GAPS.local}, ${text})`;
    else if (hasGaps) whole = js`${helper('restoreGapSign')}(${text})`;
    if (settings.cleanMultipleSpaces) return js`${tidy}(${whole})`;
    return settings.trim ? js`${whole}.trim()` : whole;
  };
}
