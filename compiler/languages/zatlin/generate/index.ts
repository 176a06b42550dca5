import type { Code, Declaration } from '../../../emit/code.js';
import { declareConstant, helper, js, lines } from '../../../emit/code.js';
import { placeText, regExpLiteral } from '../../../emit/literals.js';
import { OBSERVER } from '../../../emit/observer.js';
import { LIMITS } from '../../../limits.js';
import type { Entry } from '../../../model/exports.js';
import { remember } from '../../../remember.js';
import { generateSampler } from '../../../sampler/generate/index.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import { METER } from '../../../sampler/generate/state.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import type { Retry } from '../analyse/exclusions.js';
import type { ZatlinGrammar } from '../analyse/index.js';
import { matcherMaker } from './matchers.js';

/** How often a pattern is drawn before its exclusion gives up. */
const ATTEMPTS = 100;

/**
 *     syllable - "wu"      for (let attempt = 0; attempt < 100; attempt++) {
 *                            const text = sample_syllable(random);
 *                            if (!word_EXCLUDED.test(text)) return text;
 *                          }
 *                          throw allExcluded('words.ztl:3:17');
 */
export function generate(grammar: ZatlinGrammar): Map<Entry, Declaration> {
  const { costs, groups, variables } = grammar;
  const toMatcher = matcherMaker(variables);
  const regExps = new Map<string, Code>();
  // The limits on a rule's size bound the attempts that are accepted, so only rejected ones can make a call run long.
  const canRunLong = groups
    .flatMap(({ rules }) => rules)
    .map((rule) => costs.ofRule(rule))
    .some(({ levels, size }) => levels > 1 || (levels > 0 && size * ATTEMPTS > LIMITS.defaultMaxSteps));

  function emitCustom(
    { construct: { excluded, source }, children, place }: Custom<Retry>,
    scope: Scope,
  ): Fragment {
    const [drawn, where] = [children[0] as Node, placeText(place)];
    const declare = (source: string): Code =>
      declareConstant(`${scope.ruleName}_EXCLUDED`, regExpLiteral(source), { place: excluded.place });
    const finds =
      source === undefined
        ? js`${helper('scanFinds')}(text, ${toMatcher(excluded, `${scope.ruleName}_excluded`)}, ${METER}, ${where})`
        : js`${remember(regExps, source, declare)}.test(text)`;
    const attempt = [js`const text = ${scope.expression(drawn)};`, js`if (!${finds}) return text;`];
    if (canRunLong) attempt.push(js`${helper('spend')}(${METER}, ${where}, ${costs.of(drawn).size || 1});`);
    if (grammar.isObserved) {
      const site = declareConstant('exclusion', js`{}`);
      const code = js`
        const text = ${OBSERVER}.retry(${site}, ${ATTEMPTS}, (${METER}) => {
          ${lines(attempt)}
        }, ${METER});
        if (text !== undefined) return text;
        throw ${helper('allExcluded')}(${where});`;
      return { code, form: 'block' };
    }
    const code = js`
      for (let attempt = 0; attempt < ${ATTEMPTS}; attempt++) {
        ${lines(attempt)}
      }
      throw ${helper('allExcluded')}(${where});`;
    return { code, form: 'block' };
  }

  return generateSampler(grammar, { emitCustom });
}
