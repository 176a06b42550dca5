import type { Code, Declaration } from '../../../emit/code.js';
import { declareFunction, helper, join, js, NOTHING, ts } from '../../../emit/code.js';
import { OBSERVER } from '../../../emit/observer.js';
import type { Entry } from '../../../model/exports.js';
import { foldSums } from '../../../sampler/generate/fold-sums.js';
import { generateSampler } from '../../../sampler/generate/index.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import type { Parameter } from '../../../sampler/generate/state.js';
import type { Call, Custom, Node } from '../../../sampler/tree.js';
import { childrenOf } from '../../../sampler/tree.js';
import type { Read } from '../analyse/expression.js';
import type { GmgenGrammar } from '../analyse/index.js';
import type { Operation } from '../analyse/rules.js';
import { capitalsTuning } from '../optimise/capitals.js';
import { mendSeams } from '../optimise/mend-seams.js';
import {
  emitAssign,
  emitCapitals,
  emitCompose,
  emitCondition,
  emitRead,
  emitRepeat,
  inCapitals,
} from './directives.js';
import { emitKey, emitPattern, emitSetter } from './keys.js';
import { GAPS, isSet, knownText } from './state.js';

export function generate(grammar: GmgenGrammar): Map<Entry, Declaration> {
  const { settings, hasGaps } = grammar;
  const mended = grammar.isObserved ? undefined : mendSeams(grammar);

  function emitCustom({ construct, children }: Custom<Operation>, scope: Scope): Fragment {
    const emitting = { grammar, scope };
    const [body, call] = children as [Node, Call];
    switch (construct.kind) {
      case 'key': {
        const { code, form } = construct.key.pattern
          ? emitPattern(construct.key, childrenOf(body) as Custom<Read>[], emitting)
          : emitKey(construct.key, body, emitting);
        return { code: foldSums(code), form };
      }
      case 'setter':
        return emitSetter(construct.key);
      case 'read':
        return emitRead(construct, body, emitting);
      case 'assign':
        return emitAssign(construct, body, call, emitting);
      case 'condition':
        return emitCondition(construct, body, call, emitting);
      case 'compose':
        return emitCompose(construct, body, call, emitting);
      case 'repeat':
        return emitRepeat(construct, body, emitting);
      case 'capitals':
        return emitCapitals(construct, body, emitting);
      case 'given-in-capitals': {
        const given = inCapitals(
          construct.capitals,
          js`${knownText(construct.key, grammar)}${ts`!`}`,
          grammar,
        );
        return { code: js`${isSet(construct.key)} ? ${given} : ${scope.expression(body)}`, form: 'loose' };
      }
      case 'seam':
        return {
          code: js`${helper('joinAtSpace')}(${join(children.map(scope.expression))})`,
          form: 'primary',
        };
    }
  }

  const spaced = js`text.replace(/[ \\t]{2,}/g, ' ')`;
  // With the seams mended, only a text from the context can leave two spaces.
  const untidy = js`${helper('UNTIDY_GIVEN')}.count`;
  const [before, cleaned] = mended
    ? [js`before${ts`: number`}, `, js`(before === ${untidy} ? text : ${spaced})`]
    : [NOTHING, spaced];
  const tidy = declareFunction(
    'tidy',
    js`(${before}text${ts`: string`})${ts`: string`} => ${cleaned}${settings.trim ? js`.trim()` : NOTHING}`,
  );

  /** Fills the gaps, and cleans up the white space. */
  function finish(text: Code, parameters: readonly Parameter[]): Code {
    let whole = text;
    if (parameters.includes(GAPS)) whole = js`${helper('fillGaps')}(${GAPS.local}, ${text})`;
    else if (hasGaps) whole = js`${helper('restoreGapSign')}(${text})`;
    if (hasGaps && grammar.isObserved) {
      const filled = parameters.includes(GAPS)
        ? js`${helper('withGapsFilled')}({ ...${GAPS.local}, characters: 0 }, text)`
        : js`text`;
      whole = js`(${OBSERVER}.settle((text) => ${helper('restoreGapSign')}(${filled})), ${whole})`;
    }
    if (settings.cleanMultipleSpaces) return js`${tidy}(${mended ? js`${untidy}, ` : NOTHING}${whole})`;
    return settings.trim ? js`${whole}.trim()` : whole;
  }

  return generateSampler(mended ?? grammar, {
    ...capitalsTuning(grammar),
    emitCustom,
    parameters: [GAPS],
    // The key that a call starts at is nested in no other, so it is not one of the iterations.
    levels: settings.maxIterations + 1,
    finish,
  });
}
