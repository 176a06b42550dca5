import {
  at,
  type Code,
  type Declaration,
  declareFunction,
  join,
  js,
  type Local,
  lines,
  NOTHING,
  ts,
  walk,
} from '../emit/code.js';
import { OPTIONS_TYPE } from '../emit/generator-types.js';
import { literal } from '../emit/literals.js';
import { figure, LIMITS } from '../limits.js';
import type { Reporter } from '../source/diagnostics.js';
import type { Place } from '../source/source-file.js';
import { emitChoice } from './emit-choice.js';
import { emitSequence, emitSlot } from './emit-sequence.js';
import type { Fragment, Node, Parameter, Rule, Scope } from './tree.js';

/** A rule that is just a text this short is written where it is used. */
const LONGEST_INLINED = 40;

interface Sampler {
  declaration: Declaration;
  /** Fixed by the first call to it: a rule that is called before it is defined takes every parameter. */
  parameters: readonly Parameter[];
  argument?: Local | undefined;
}

/** What an export does to its rule's text. It may share the rule's parameters, other than the context. */
export type Finish = (text: Code, parameters: readonly Parameter[]) => Code;

interface EmitterOptions {
  /** The emitted code keeps count of its own depth, so a long chain of calls is no error. */
  guardsDepth?: boolean;
}

/** Turns rules into functions, each of which takes only the parameters that it needs. */
export class SamplerEmitter {
  readonly #samplers = new Map<Rule, Sampler>();
  readonly #inlined = new Map<Rule, string>();
  readonly #callDepths = new Map<Code, number>();

  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly reporter: Reporter,
    private readonly options: EmitterOptions = {},
  ) {}

  /** Emits a rule. Define the rules that it calls first, wherever recursion does not prevent that. */
  define(rule: Rule): void {
    const text = this.#textOf(rule.body);
    if (text !== undefined && text.length <= LONGEST_INLINED) this.#inlined.set(rule, text);
    const body = this.#scope(rule).fragment(rule.body);
    const sampler = this.#sampler(rule, this.#needs(body.code));
    this.#fill(sampler, body);
    if (this.options.guardsDepth) return;
    if (this.#callDepths.get(sampler.declaration) === Number.POSITIVE_INFINITY) this.#reportDepth(rule);
  }

  /** `(context, options) => …`, which runs a rule. */
  entry(rule: Rule, contextType: Code, finish: Finish = (text) => text): Code {
    const { declaration, parameters } = this.#sampler(rule);
    const shared = this.#needs(finish(NOTHING, parameters));
    const values = parameters.map((each) => (shared.includes(each) ? each.local : each.initial));
    const result = finish(js`${declaration}(${join(values)})`, parameters);
    const head = js`(context${ts`?: ${contextType}`}, options${ts`?: ${OPTIONS_TYPE}`}) =>`;
    if (shared.length === 0) return js`${head} ${result}`;
    return js`${head} {
      ${lines(shared.map(({ local, initial }) => js`const ${local} = ${initial};`))}
      return ${result};
    }`;
  }

  #scope(rule: Rule): Scope {
    const callable = (node: Node): Fragment => {
      const fragment = scope.fragment(node);
      if (fragment.form !== 'block') return fragment;
      const place = 'place' in node ? node.place : rule.place;
      const part = this.#declare(`${rule.name}_part`, place, this.#needs(fragment.code));
      this.#fill(part, fragment);
      return { code: at(place, call(part)), form: 'primary' };
    };
    const scope: Scope = {
      ruleName: rule.name,
      fragment: (node) => this.#emit(node, scope),
      expression: (node) => callable(node).code,
      primary(node) {
        const { code, form } = callable(node);
        return form === 'primary' ? code : js`(${code})`;
      },
      call: (callee, argument) => call(this.#sampler(callee), argument),
      uses: (code, parameter) => this.#needs(code).some(({ local }) => local === parameter),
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
        return mapped(
          node.place,
          emitChoice(node, scope, (option) => this.#textOf(option)),
        );
      case 'custom':
        return mapped(node.place, node.emit(scope));
      case 'call': {
        const text = this.#inlined.get(node.rule);
        const code = text === undefined ? at(node.place, call(this.#sampler(node.rule))) : literal(text);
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

  #sampler(rule: Rule, parameters = this.parameters): Sampler {
    const { name, place, argument } = rule;
    const sampler = this.#samplers.get(rule) ?? { ...this.#declare(name, place, parameters), argument };
    this.#samplers.set(rule, sampler);
    return sampler;
  }

  #declare(name: string, place: Place, parameters: readonly Parameter[]): Sampler {
    return { declaration: declareFunction(`sample_${name}`, NOTHING, { place }), parameters };
  }

  #fill({ declaration, parameters, argument }: Sampler, { code, form }: Fragment): void {
    const taken = argument ? [{ local: argument, type: js`string` }, ...parameters] : parameters;
    const head = js`(${join(taken.map(({ local, type }) => js`${local}${ts`: ${type}`}`))})${ts`: string`} =>`;
    if (form === 'block') {
      declaration.value = js`${head} {
        ${code}
      }`;
    } else {
      declaration.value = form === 'primary' ? js`${head} ${code}` : js`${head}\n${js`  `}${code}`;
    }

    let depth = 1;
    walk(code, false, (used) => {
      if (used.kind === 'declaration') depth = Math.max(depth, 1 + (this.#callDepths.get(used) ?? 0));
    });
    this.#callDepths.set(declaration, depth > LIMITS.callDepth ? Number.POSITIVE_INFINITY : depth);
  }

  #needs(code: Code): Parameter[] {
    const mentioned = new Set<Code>();
    walk(code, false, (used) => {
      if (used.kind === 'local') mentioned.add(used);
    });
    return this.parameters.filter(({ local }) => mentioned.has(local));
  }

  #reportDepth(rule: Rule): void {
    const message = `The rules and nested choices under ${rule.name} go deeper than the limit of ${figure(LIMITS.callDepth)} calls.`;
    this.reporter.error('calls-too-deep', rule.place, message);
    // Its callers are too deep only because it is.
    this.#callDepths.delete(this.#sampler(rule).declaration);
  }
}

function call({ declaration, parameters }: Sampler, argument?: Code): Code {
  const locals = parameters.map(({ local }) => local);
  return js`${declaration}(${join(argument ? [argument, ...locals] : locals)})`;
}
