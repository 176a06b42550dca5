import { type Code, declareConstant, join, js, ts } from '../emit/code.js';
import { generatorType } from '../emit/generator-types.js';
import { propertyKey } from '../emit/literals.js';
import { type Export, exportName } from '../emit/module.js';
import type { Reporter } from '../source/diagnostics.js';
import { type Context, findContexts } from './contexts.js';
import { type Finish, SamplerEmitter } from './emitter.js';
import { contextParameter, RANDOM } from './parameters.js';
import { reportOversize } from './report-oversize.js';
import type { Parameter, Rule } from './tree.js';

export interface Entry {
  rule: Rule;
  /** Whether it is exported under its own name, and whether as the default. */
  isNamed: boolean;
  isDefault: boolean;
  /** Numbers that the exported function carries as properties. */
  figures?: Record<string, number>;
  finish?: Finish;
}

/** The exports of a grammar without recursion. Each rule must follow those that it calls. */
export function exportRules(
  entries: readonly Entry[],
  reporter: Reporter,
  extraParameters: readonly Parameter[] = [],
): Export[] {
  const rules = entries.map(({ rule }) => rule);
  reportOversize(rules, reporter);
  const { byRule, whole } = findContexts(rules);
  const emitter = new SamplerEmitter([RANDOM, contextParameter(whole.type), ...extraParameters], reporter);
  for (const rule of rules) emitter.define(rule);
  return entries.flatMap((entry) => exportEntry(entry, byRule.get(entry.rule) as Context, emitter));
}

/** The exports of one rule that `emitter` defines. */
export function exportEntry(entry: Entry, context: Context, emitter: SamplerEmitter): Export[] {
  const { rule, isNamed, isDefault, figures, finish } = entry;
  const generator = generatorType(context.type);
  const [value, type] = withFigures(
    js`${ts`(`}${emitter.entry(rule, context.type, finish)}${ts`) as ${generator}`}`,
    generator,
    Object.entries(figures ?? {}),
  );
  const declaration = { ...declareConstant(`generate_${rule.name}`, value, { place: rule.place }), type };
  const names = [...(isNamed ? [exportName(rule.name)] : []), ...(isDefault ? ['default'] : [])];
  return names.map((name) => ({
    name,
    declaration,
    role: 'generator',
    // Compiling never asks, so a language may put off finding the fields.
    get context() {
      return context.fields;
    },
  }));
}

function withFigures(value: Code, type: Code, figures: [string, number][]): [value: Code, type: Code] {
  if (figures.length === 0) return [value, type];
  const values = figures.map(([name, figure]) => js`${propertyKey(name)}: ${figure}`);
  const types = figures.map(([name]) => js`readonly ${propertyKey(name)}: number`);
  return [
    js`/* @__PURE__ */ Object.assign(
      ${value},
      { ${join(values)} },
    )`,
    js`${type} & { ${join(types, js`; `)} }`,
  ];
}
