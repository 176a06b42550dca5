// A few words to choose from read better and ship smaller where they stand than under a name of their own.
//
//     a {red|blue|tan} hat      'a ' + ['red', 'blue', 'tan'][…] + ' hat'

import type { SamplerGrammar } from '../grammar.js';
import type { Choice, Node } from '../tree.js';
import { childrenOf, mapChildren } from '../tree.js';
import type { HintedChoice } from './hints.js';
import { mapRules } from './map-rules.js';

/** How many characters a list may have in the middle of a sentence, and as a part of a language's own construct. */
const MOST_CHARACTERS: Partial<Record<Node['kind'], number>> = { sequence: 72, custom: 200 };

function fitsIn(parent: Node, node: Node): boolean {
  if (node.kind !== 'choice' || node.options.length < 3) return false;
  const widthOf = (option: Node): number => (option.kind === 'text' ? option.text.length + 4 : Infinity);
  const width = node.options.reduce((sum, option) => sum + widthOf(option.node), 0);
  return width <= (MOST_CHARACTERS[parent.kind] ?? 0);
}

export function listsInPlace(grammar: SamplerGrammar): SamplerGrammar {
  const isSought = (node: Node): boolean =>
    node.kind in MOST_CHARACTERS && childrenOf(node).some((child) => fitsIn(node, child));
  const inPlace = (list: Choice): HintedChoice => ({ ...list, isInPlace: true });
  return mapRules(grammar, {
    isSought,
    replace: (node) =>
      isSought(node) &&
      mapChildren(node, (child) => (fitsIn(node, child) ? inPlace(child as Choice) : child)),
  });
}
