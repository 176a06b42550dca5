import type { Code, Declaration } from '../../emit/code.js';
import { js, lines, NOTHING } from '../../emit/code.js';
import { declareGenerator } from '../../emit/export-types.js';
import { OBSERVER } from '../../emit/observer.js';
import type { Entry } from '../../model/exports.js';
import type { SamplerGrammar } from '../grammar.js';
import type { Tuning } from '../optimise/edits.js';
import { optimise } from '../optimise/index.js';
import type { CustomEmitter, Sampler } from './emitter.js';
import { call, SamplerEmitter } from './emitter.js';
import { givenPicks } from './given.js';
import type { Parameter } from './state.js';
import {
  contextParameter,
  DEALT,
  LOCAL_PICKS,
  LOCAL_STORE,
  MEMORY,
  meterParameter,
  PICKS,
  RANDOM,
  STORE,
} from './state.js';

/** What a language adds to the sampler's code. */
export interface Extension<Construct> extends Tuning<Construct> {
  /** Needed where it has custom nodes. */
  emitCustom?: CustomEmitter<Construct>;
  /** Its own state, beside `random`, `context`, `store` and `memory`. */
  parameters?: readonly Parameter[];
  /** How many rules may nest, if its code keeps count of that. */
  levels?: number;
  /** What an export does last to its rule's text. It may use the rule's parameters, other than the context. */
  finish?(text: Code, parameters: readonly Parameter[]): Code;
}

export function generateSampler<Construct>(
  analysed: SamplerGrammar,
  extension: Extension<Construct>,
): Map<Entry, Declaration> {
  const { emitCustom, parameters = [], levels, finish = (text) => text } = extension;
  const { isObserved = false } = analysed;
  const grammar = isObserved ? analysed : optimise(analysed, extension);
  const meter = meterParameter(levels);
  if (isObserved) meter.initial = js`${OBSERVER}.watch(${meter.initial})`;
  const all = [
    RANDOM,
    contextParameter(grammar.context),
    STORE,
    PICKS,
    LOCAL_STORE,
    LOCAL_PICKS,
    MEMORY,
    DEALT,
    ...parameters,
    meter,
  ];
  const emitter = new SamplerEmitter(all, emitCustom as CustomEmitter<Construct>, grammar);
  for (const group of grammar.groups) emitter.define(group);

  const givenTo = givenPicks(grammar.groups, (rule) => emitter.scopeOf(rule));

  function bodyOf(sampler: Sampler, { context }: Entry): Code {
    const given = givenTo(context);
    const { parameters } = sampler;
    const shared = emitter.neededBy(finish(NOTHING, parameters));
    const values = parameters.map((each) =>
      shared.includes(each) ? each.local : (each === PICKS && given) || each.initial,
    );
    let text = finish(call(sampler, undefined, values), parameters);
    // A key that only another locale reaches is checked all the same.
    if (given && !parameters.includes(PICKS)) text = js`(void ${given}, ${text})`;
    if (shared.length === 0) return text;
    return js`{
      ${lines(shared.map(({ local, initial }) => js`const ${local} = ${initial};`))}
      return ${text};
    }`;
  }

  return new Map(
    [...grammar.entries].map(([entry, rule]) => [
      entry,
      declareGenerator(entry, bodyOf(emitter.samplerOf(rule), entry)),
    ]),
  );
}
