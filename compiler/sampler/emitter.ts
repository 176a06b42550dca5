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
  walk,
} from '../emit/code.js';
import { literal } from '../emit/literals.js';
import { figure, LIMITS } from '../limits.js';
import type { Reporter } from '../source/diagnostics.js';
import type { Place } from '../source/source-file.js';
import { emitChoice } from './emit-choice.js';
import { emitSequence, emitSlot } from './emit-sequence.js';
import { type Signature, Signatures } from './signatures.js';
import type { Fragment, Node, Parameter, Rule, Scope } from './tree.js';

/** A rule that is just a text this short is written where it is used. */
const LONGEST_INLINED = 40;

interface Sampler {
  declaration: Declaration;
  /** Fixed by the first call to it: a rule that is called before it is defined takes every parameter. */
  signature: Signature;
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
  readonly #signatures: Signatures;

  constructor(
    parameters: readonly Parameter[],
    private readonly reporter: Reporter,
    private readonly options: EmitterOptions = {},
  ) {
    this.#signatures = new Signatures(parameters);
  }

  /** Emits a rule. Define the rules that it calls first, wherever recursion does not prevent that. */
  define(rule: Rule): void {
    const text = this.#textOf(rule.body);
    if (text !== undefined && text.length <= LONGEST_INLINED) this.#inlined.set(rule, text);
    const body = this.#scope(rule).fragment(rule.body);
    const sampler = this.#sampler(rule, this.#signatures.neededBy(body.code));
    this.#fill(sampler, body);
    if (this.options.guardsDepth) return;
    if (this.#callDepths.get(sampler.declaration) === Number.POSITIVE_INFINITY) this.#reportDepth(rule);
  }

  /** The body of the export that runs a rule, in terms of its `context` and `options`. */
  entryBody(rule: Rule, finish: Finish = (text) => text): Code {
    const { declaration, signature } = this.#sampler(rule);
    const { parameters, initials } = signature;
    const shared = this.#signatures.neededBy(finish(NOTHING, parameters));
    if (shared.length === 0) return finish(js`${declaration}(${initials})`, parameters);
    const values = parameters.map((each) => (shared.includes(each) ? each.local : each.initial));
    return js`{
      ${lines(shared.map(({ local, initial }) => js`const ${local} = ${initial};`))}
      return ${finish(js`${declaration}(${join(values)})`, parameters)};
    }`;
  }

  #scope(rule: Rule): Scope {
    const callable = (node: Node): Fragment => {
      const fragment = scope.fragment(node);
      if (fragment.form !== 'block') return fragment;
      const place = 'place' in node ? node.place : rule.place;
      const part = this.#declare(`${rule.name}_part`, place, this.#signatures.neededBy(fragment.code));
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
      uses: (code, parameter) => this.#signatures.neededBy(code).some(({ local }) => local === parameter),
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

  #sampler(rule: Rule, parameters = this.#signatures.all): Sampler {
    const { name, place, argument } = rule;
    const sampler = this.#samplers.get(rule) ?? this.#declare(name, place, parameters, argument);
    this.#samplers.set(rule, sampler);
    return sampler;
  }

  #declare(name: string, place: Place, parameters: readonly Parameter[], argument?: Local): Sampler {
    const declaration = declareFunction(`sample_${name}`, NOTHING, { place });
    return { declaration, signature: this.#signatures.of(parameters, argument) };
  }

  #fill({ declaration, signature: { head } }: Sampler, { code, form }: Fragment): void {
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

  #reportDepth(rule: Rule): void {
    const message = `The rules and nested choices under ${rule.name} go deeper than the limit of ${figure(LIMITS.callDepth)} calls.`;
    this.reporter.error('calls-too-deep', rule.place, message);
    // Its callers are too deep only because it is.
    this.#callDepths.delete(this.#sampler(rule).declaration);
  }
}

function call({ declaration, signature: { parameters, locals } }: Sampler, argument?: Code): Code {
  if (!argument) return js`${declaration}(${locals})`;
  return js`${declaration}(${parameters.length > 0 ? join([argument, locals]) : argument})`;
}
