// Most of the code of `capitalize` is for markup and rare letters. A module needs none of it if every text that it
// capitalises starts with a plain letter.

import type { SamplerGrammar } from '../grammar.js';
import type { Modified, Node } from '../tree.js';
import { eachNode } from '../tree.js';
import { startsWithLetter } from './changed-parts.js';
import type { Tuning } from './edits.js';
import { isOneOf } from './edits.js';
import { mapRules } from './map-rules.js';

const isCapitalize = (node: Node): node is Modified =>
  node.kind === 'modified' && node.modifier === 'capitalize';

export function plainCapitals(grammar: SamplerGrammar, tuning: Tuning): SamplerGrammar {
  const { plainCapital } = tuning;
  if (!plainCapital) return grammar;
  let isPlain = true;
  const check = (node: Node): void => {
    if (isCapitalize(node)) isPlain &&= startsWithLetter(node.node, (each) => isOneOf(each, tuning));
  };
  for (const { rules } of grammar.groups) for (const { body } of rules) eachNode(body, check);
  if (!isPlain) return grammar;
  return mapRules(grammar, {
    isSought: isCapitalize,
    replace: (node) => isCapitalize(node) && plainCapital(node.node, node.place),
  });
}
