// The sampler's part of a module's observed form.

import type { Code } from '../../emit/code.js';
import { declareConstant, join, js } from '../../emit/code.js';
import { arrayLiteral } from '../../emit/literals.js';
import { asked, OBSERVER, observed, ruleSite, spotOf } from '../../emit/observer.js';
import type { Choice, Node, Rule } from '../tree.js';
import { childrenOf, text } from '../tree.js';
import { drawIndex, drawnOptions, emitIndexed, isDealt } from './choice.js';
import { emitDeal } from './deck.js';
import type { Fragment, Scope } from './scope.js';

/** What a rule starts with, under whatever only rewrites, redraws or remembers its text. */
function startOfRule(node: Node): Node {
  const isWrapper =
    node.kind === 'once' || node.kind === 'modified' || (node.kind === 'custom' && !node.label);
  const [only, other] = isWrapper && !node.written ? childrenOf(node) : [];
  return only && !other ? startOfRule(only) : node;
}

export function siteOfRule({ name, label, place, body }: Rule): Code {
  return ruleSite(
    label ?? name,
    startOfRule(body).written ?? place,
    body.kind === 'once' || body.kind === 'custom',
  );
}

/** A choice that asks the observer for its option. One inside a rule is observed as a part of its own. */
export function emitObservedChoice(choice: Choice, rule: Rule, scope: Scope): Fragment {
  const isDeck = isDealt(choice);
  const options = isDeck ? choice.options : drawnOptions(choice);
  const weights = declareConstant('weights', arrayLiteral(options.map(({ weight }) => weight)));
  const spots = declareConstant('spots', js`[${join(options.map(({ place }) => spotOf(place)))}]`);
  const drawn = isDeck
    ? emitDeal(choice, choice.deck, scope, weights)
    : asked(weights, drawIndex(choice, scope));
  const index = js`${OBSERVER}.take(${spots}, ${drawn})`;

  // Two options take no function of their own in the ordinary form either, so the stack is no deeper.
  const nodes = options.map(({ node }) => node);
  const [first, second = text(''), third] = nodes as [Node, ...Node[]];
  const fragment: Fragment = third
    ? emitIndexed(nodes, index, scope)
    : { code: js`${index} ? ${scope.expression(second)} : ${scope.expression(first)}`, form: 'loose' };
  if (choice === startOfRule(rule.body) && !(choice as Node).written) return fragment;
  const code = fragment.form === 'block' ? js`(() => {\n${fragment.code}\n})()` : fragment.code;
  return { code: observed(ruleSite(undefined, choice.place), code), form: 'primary' };
}
