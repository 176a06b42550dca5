// A long list is packed by the tags that its options share. An action holds the text after it, and a meter its whole
// option, so that no two would be the same. Here they become tags that stand beside those texts.

import { FEWEST_PACKED } from '../../../sampler/generate/packed.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { mapRules } from '../../../sampler/optimise/map-rules.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import { mapChildren, sequence, text } from '../../../sampler/tree.js';
import type { Operation } from '../analyse/rules.js';
import { custom } from '../analyse/rules.js';

const isLong = (node: Node): boolean =>
  node.kind === 'choice' &&
  node.options.filter((option) => option.node.kind !== 'text').length >= FEWEST_PACKED;

export function flattenOptions(grammar: SamplerGrammar): SamplerGrammar {
  return mapRules(grammar, {
    isSought: isLong,
    replace: (node) => isLong(node) && mapChildren(node, (option) => sequence(flatten(option))),
  });
}

function flatten(node: Node): Node[] {
  if (node.kind === 'sequence') return node.parts.flatMap(flatten);
  if (node.kind !== 'custom') return [node];
  const { construct, children, place } = node as Custom<Operation>;
  const last = children.at(-1) as Node;
  if (construct.kind === 'acting' && construct.undone.length === 0)
    return [{ ...node, children: [...children.slice(0, -1), text('')] }, ...flatten(last)];
  if (construct.kind !== 'metered') return [node];
  return [
    custom({ ...construct, kind: 'descent' }, [], place),
    ...flatten(last),
    custom({ kind: 'ascent', frames: construct.frames }, [], place),
  ];
}
