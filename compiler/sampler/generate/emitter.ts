import type { Code, Declaration } from '../../emit/code.js';
import {
  at,
  declareConstant,
  declareFunction,
  helper,
  join,
  js,
  lines,
  local,
  NOTHING,
  ts,
  walk,
} from '../../emit/code.js';
import { arrayLiteral, literal } from '../../emit/literals.js';
import { asked, OBSERVER, observed } from '../../emit/observer.js';
import { remember } from '../../remember.js';
import type { Place } from '../../source/source-file.js';
import { findRedealt } from '../decks.js';
import type { SamplerGrammar } from '../grammar.js';
import { MODIFIERS } from '../modifiers.js';
import type { Custom, Node, Rule, RuleGroup } from '../tree.js';
import { emitChoice } from './choice.js';
import { emitDice } from './dice.js';
import { emitField } from './field.js';
import { emitByIndex, siteOfRule } from './observed.js';
import { findPicking, type Picking } from './pick-forms.js';
import { emitFresh, emitOnce, emitRows, emitSubject, textOfValue } from './picks.js';
import type { Fragment, Scope } from './scope.js';
import { emitSequence, emitSlot } from './sequence.js';
import type { Parameter } from './state.js';
import { RANDOM } from './state.js';

/** A rule that is just a text this short is written where it is used. */
const LONGEST_INLINED = 40;

export type CustomEmitter<Construct> = (node: Custom<Construct>, scope: Scope) => Fragment;

/** A function of the module. It takes only the parameters that its code mentions. */
export interface Sampler {
  declaration: Declaration;
  parameters: readonly Parameter[];
  /** In the observed form, what a use of it is told as. */
  site?: Code | undefined;
  /** For one that gives a row or a number: the text of that. */
  asText?: ((value: Code) => Code) | undefined;
}

/** Turns rules into functions. */
export class SamplerEmitter<Construct> {
  readonly #samplers = new Map<Rule, Sampler>();
  readonly #inlined = new Map<Rule, string>();
  readonly #tables = new Map<string, Code>();
  readonly #picking: Picking;
  #redealt: Set<Rule> | undefined;

  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly emitCustom: CustomEmitter<Construct>,
    private readonly grammar: SamplerGrammar,
  ) {
    this.#picking = findPicking(grammar.groups);
  }

  get isObserved(): boolean {
    return this.grammar.isObserved === true;
  }

  /** Emits a group, after those that it calls. */
  define({ rules, isRecursive }: RuleGroup): void {
    const samplers = rules.map((rule): Sampler => {
      const isValue = this.#picking.forms.get(rule) === 'value';
      return {
        declaration: declareFunction(`${isValue ? 'pick' : 'sample'}_${rule.name}`, NOTHING, {
          place: rule.place,
        }),
        parameters: [],
        asText: isValue ? (value) => textOfValue(rule, value, this.scopeOf(rule)) : undefined,
      };
    });
    for (const [i, rule] of rules.entries()) {
      const sampler = samplers[i] as Sampler;
      if (this.isObserved && !rule.argument) sampler.site = siteOfRule(rule);
      this.#samplers.set(rule, sampler);
    }
    const emitBodies = (): Fragment[] => rules.map((rule) => this.scopeOf(rule).fragment(rule.body));
    const first = emitBodies();
    const needed = this.neededBy(lines(first.map(({ code }) => code)));
    for (const sampler of samplers) sampler.parameters = needed;
    // Rules that call each other learn what to hand on only from that first pass.
    const bodies = isRecursive ? emitBodies() : first;
    for (const [i, rule] of rules.entries()) {
      fill(samplers[i] as Sampler, bodies[i] as Fragment, rule.argument);
      const text = this.isObserved ? undefined : this.#textOf(rule.body);
      if (text !== undefined && text.length <= LONGEST_INLINED) this.#inlined.set(rule, text);
    }
  }

  samplerOf(rule: Rule): Sampler {
    return this.#samplers.get(rule) as Sampler;
  }

  /** The parameters that `code` mentions, directly or by handing them to the functions that it calls. */
  neededBy(code: Code): Parameter[] {
    const mentioned = new Set<Code>();
    walk(code, false, (used) => used.kind === 'local' && mentioned.add(used));
    return this.parameters.filter(({ local }) => mentioned.has(local));
  }

  scopeOf(rule: Rule): Scope {
    const asText = this.#samplers.get(rule)?.asText;
    const callable = (node: Node): Fragment => {
      const fragment = asExpression(node);
      return this.grammar.isDetailed && !asText
        ? { code: observed(js`{}`, fragment.code), form: 'primary' }
        : fragment;
    };
    const asExpression = (node: Node): Fragment => {
      const fragment = scope.fragment(node);
      if (fragment.form !== 'block') return fragment;
      const place = 'place' in node ? node.place : rule.place;
      const declaration = declareFunction(`sample_${rule.name}_part`, NOTHING, { place });
      const part = { declaration, parameters: this.neededBy(fragment.code) };
      fill({ ...part, asText }, fragment);
      return { code: at(place, call(part)), form: 'primary' };
    };
    const scope: Scope = {
      ruleName: rule.name,
      rule,
      isObserved: this.isObserved,
      picking: this.#picking,
      value: (callee) => callForValue(this.samplerOf(callee)),
      subject: (subject) => emitSubject(subject, scope),
      shared: (key, declare) => remember(this.#tables, key, declare),
      mayDealTwice: () => {
        this.#redealt ??= findRedealt(this.grammar.groups);
        return this.#redealt.has(rule);
      },
      fragment: (node) => this.#emit(node, scope),
      expression: (node) => callable(node).code,
      primary(node) {
        const { code, form } = callable(node);
        return form === 'primary' ? code : js`(${code})`;
      },
      call: (callee, argument) => call(this.samplerOf(callee), argument),
      pick: (count) => {
        const drawn = js`(${RANDOM.local}() * ${count}) | 0`;
        return this.isObserved ? asked(count, drawn) : drawn;
      },
      textOf: (node) => this.#textOf(node),
      table: (hint, texts, value) =>
        remember(this.#tables, JSON.stringify(texts), () =>
          declareConstant(hint, value ?? arrayLiteral(texts)),
        ),
    };
    return scope;
  }

  #emit(node: Node, scope: Scope): Fragment {
    const mapped = (place: Place, { code, form }: Fragment): Fragment => ({ code: at(place, code), form });
    switch (node.kind) {
      case 'text':
        return { code: literal(node.text), form: 'primary' };
      case 'slot':
        return emitSlot(node);
      case 'sequence':
        return emitSequence(node, scope);
      case 'choice':
        return mapped(node.place, this.isObserved ? emitByIndex(node, scope) : emitChoice(node, scope));
      case 'guarded':
        return mapped(node.place, emitByIndex(node, scope));
      case 'rows':
        return emitRows(node, scope);
      case 'dice':
        return emitDice(node, scope);
      case 'field':
        return mapped(node.place, emitField(node, scope));
      case 'fresh':
        return emitFresh(node, scope);
      case 'custom':
        return mapped(node.place, this.emitCustom(node as Custom<Construct>, scope));
      case 'once':
        return emitOnce(node, scope);
      case 'modified':
        return {
          code: at(
            node.place,
            js`${helper(MODIFIERS[node.modifier].helper)}(${scope.expression(node.node)})`,
          ),
          form: 'primary',
        };
      case 'call': {
        const text = this.#inlined.get(node.rule);
        const code = text === undefined ? at(node.place, call(this.samplerOf(node.rule))) : literal(text);
        return { code, form: 'primary' };
      }
      case 'echo':
        throw new Error('An echo stands only directly inside a sequence.');
    }
  }

  #textOf(node: Node): string | undefined {
    if (node.kind === 'text') return node.text;
    return node.kind === 'call' ? this.#inlined.get(node.rule) : undefined;
  }
}

function fill(
  { declaration, parameters, asText }: Sampler,
  { code, form }: Fragment,
  argument?: string,
): void {
  const taken = argument ? [{ local: local(argument), type: js`string` }, ...parameters] : parameters;
  const head = js`(${join(taken.map(({ local, type }) => js`${local}${ts`: ${type}`}`))})${asText ? ts`: number` : ts`: string`} =>`;
  if (form === 'block') {
    declaration.value = js`${head} {
      ${code}
    }`;
  } else {
    declaration.value = form === 'primary' ? js`${head} ${code}` : js`${head}\n${js`  `}${code}`;
  }
}

/** `values` stand in for the parameters, where the caller does not have those. */
export function call(sampler: Sampler, argument?: Code, values?: Code[]): Code {
  const { asText, site } = sampler;
  if (asText) return asText(callForValue(sampler, values));
  const code = invoke(sampler, argument, values);
  return site ? observed(site, code) : code;
}

function invoke(
  { declaration, parameters }: Sampler,
  argument?: Code,
  values: Code[] = parameters.map(({ local }) => local),
): Code {
  return js`${declaration}(${join(argument ? [argument, ...values] : values)})`;
}

function callForValue(sampler: Sampler, values?: Code[]): Code {
  const { site, asText } = sampler;
  const code = invoke(sampler, undefined, values);
  if (!site || !asText) return code;
  return js`((value) => (${OBSERVER}.leave(${asText(js`value`)}), value))((${OBSERVER}.enter(${site}), ${code}))`;
}
