import { type Code, join, js, type Local, ts, walk } from '../emit/code.js';
import type { Parameter } from './tree.js';

/** The parameters of a sampler function, and the code for them, which all functions that take the same ones share. */
export interface Signature {
  parameters: readonly Parameter[];
  /** `(random, context) =>` */
  head: Code;
  /** `random, context` */
  locals: Code;
  /** `options?.random ?? Math.random, context` */
  initials: Code;
}

export class Signatures {
  readonly #known = new Map<string, Signature>();

  constructor(readonly all: readonly Parameter[]) {}

  /** The parameters that `code` mentions, directly or by handing them to the functions that it calls. */
  neededBy(code: Code): Parameter[] {
    const mentioned = new Set<Code>();
    walk(code, false, (used) => {
      if (used.kind === 'local') mentioned.add(used);
    });
    return this.all.filter(({ local }) => mentioned.has(local));
  }

  /** `argument` is a string that the function takes first. */
  of(parameters: readonly Parameter[], argument?: Local): Signature {
    const key = `${argument?.name} ${parameters.map(({ local }) => local.name)}`;
    const signature = this.#known.get(key) ?? makeSignature(parameters, argument);
    this.#known.set(key, signature);
    return signature;
  }
}

function makeSignature(parameters: readonly Parameter[], argument: Local | undefined): Signature {
  const taken = argument ? [{ local: argument, type: js`string` }, ...parameters] : parameters;
  return {
    parameters,
    head: js`(${join(taken.map(({ local, type }) => js`${local}${ts`: ${type}`}`))})${ts`: string`} =>`,
    locals: join(parameters.map(({ local }) => local)),
    initials: join(parameters.map(({ initial }) => initial)),
  };
}
