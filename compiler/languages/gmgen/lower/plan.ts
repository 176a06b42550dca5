import { escapeGapSign } from '../../../../runtime/helpers/gmgen/waiting.js';
import { type Code, helper, js, local, NOTHING } from '../../../emit/code.js';
import { literal, placeText } from '../../../emit/literals.js';
import { RANDOM } from '../../../sampler/parameters.js';
import { type Custom, type Rule, text } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import type { Waiting } from '../analysis/waiting.js';
import type { Key } from '../grammar.js';
import type { Settings } from '../options.js';
import { givenValue, isStored, METER, storedText } from './state.js';

export const NAME = local('name');
const ASSIGNED = local('text');

/** What the analyses decided, and the code that depends on it. A grammar gets only the machinery that it needs. */
export class Plan {
  readonly hasGaps: boolean;
  readonly #rules = new Map<Key, Rule>();
  readonly #setters = new Map<Key, Rule>();

  constructor(
    readonly settings: Settings,
    readonly waiting: Waiting,
    readonly hasMeter: boolean,
  ) {
    this.hasGaps = waiting.sites.size > 0;
  }

  /** The rule that gives a key's text. Its body is filled in later. */
  ruleOf(key: Key): Rule {
    const { name, place, pattern } = key;
    const rule = this.#rules.get(key) ?? { name, place, body: text(''), ...(pattern && { argument: NAME }) };
    this.#rules.set(key, rule);
    return rule;
  }

  /** The rule that stores a text under an assigned key, unless that has a value already. */
  setterOf(key: Key): Rule {
    const { name, place } = key;
    const rule = this.#setters.get(key) ?? {
      name: `assign_${name}`,
      place,
      body: setter(key),
      argument: ASSIGNED,
    };
    this.#setters.set(key, rule);
    return rule;
  }

  /** A text of the grammar, in the form that it has until the call ends. */
  carried(written: string): string {
    return this.hasGaps ? escapeGapSign(written) : written;
  }

  missing(name: string): Code {
    return literal(this.settings.clearMissingKeys ? '' : this.carried(`%${name}%`));
  }

  /** The text for a value of the context, or `undefined`. */
  given(value: Code): Code {
    const code = js`${helper('givenText')}(${value}, ${RANDOM.local})`;
    return this.hasGaps ? js`${helper('escapeGapSign')}(${code})` : code;
  }

  /** The text that a key has without its body being expanded, or `undefined`. */
  known(key: Key): Code {
    const given = this.given(givenValue(key));
    return isStored(key) ? js`(${storedText(key)} ??= ${given})` : given;
  }

  counted(code: Code, place: Place, charactersInStep?: number): Code {
    if (!this.hasMeter) return code;
    const rate = charactersInStep ? js`, ${charactersInStep}` : NOTHING;
    return js`${helper('countText')}(${METER}, ${placeText(place)}, ${code}${rate})`;
  }

  /** A function that may be called only after the rest is expanded. */
  task(code: Code): Code {
    return this.hasMeter ? js`${helper('atThisLevel')}(${METER}, ${code})` : code;
  }
}

function setter(key: Key): Custom {
  const code = js`
    if (${givenValue(key)} == null) ${storedText(key)} ??= ${ASSIGNED};
    return '';`;
  return { kind: 'custom', children: [], place: key.place, emit: () => ({ code, form: 'block' }) };
}
