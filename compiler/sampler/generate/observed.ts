// The sampler's part of a module's observed form, and the choices that share its shape.

import type { Code } from '../../emit/code.js';
import { js, lines } from '../../emit/code.js';
import { observed, ruleSite } from '../../emit/observer.js';
import type { Choice, Guarded, Node, Rule } from '../tree.js';
import { childrenOf, text } from '../tree.js';
import { emitIndexed } from './choice.js';
import { emitIndex } from './option-index.js';
import { asStatements, type Fragment, type Scope } from './scope.js';

/** What a rule starts with, under whatever only rewrites, redraws or remembers its text. */
function startOfRule(node: Node): Node {
  const isWrapper = 'node' in node || (node.kind === 'custom' && !node.label);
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

/** A choice by its index: one with conditions, or any that is observed. One inside a rule is then a part of its own. */
export function emitByIndex(choice: Choice | Guarded, scope: Scope): Fragment {
  const { statements, index } = emitIndex(choice, scope);
  // Two options take no function of their own in the ordinary form either, so the stack is no deeper.
  const nodes = choice.options.map(({ node }) => node);
  const [first, second = text(''), third] = nodes as [Node, ...Node[]];
  let fragment: Fragment = third
    ? emitIndexed(nodes, index, scope)
    : nodes.length === 1 && !scope.isObserved && choice.deck === undefined
      ? scope.fragment(first)
      : { code: js`${index} ? ${scope.expression(second)} : ${scope.expression(first)}`, form: 'loose' };
  if (statements.length > 0)
    fragment = { code: lines([...statements, asStatements(fragment)]), form: 'block' };
  if (!scope.isObserved || (choice === startOfRule(scope.rule.body) && !(choice as Node).written))
    return fragment;
  const code = fragment.form === 'block' ? js`(() => {\n${fragment.code}\n})()` : fragment.code;
  return { code: observed(ruleSite(undefined, choice.place), code), form: 'primary' };
}
