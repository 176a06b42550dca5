// A few words to choose from, in the middle of a sentence, read better and ship smaller there than under a name.
//
//     a {red|blue} hat      'a ' + ['red', 'blue'][…] + ' hat'

import type { SamplerGrammar } from '../grammar.js';
import type { Choice, Node } from '../tree.js';
import { mapChildren } from '../tree.js';
import type { HintedChoice } from './hints.js';
import { mapRules } from './map-rules.js';

const MOST_CHARACTERS = 72;

function isShortList(node: Node): boolean {
  if (node.kind !== 'choice' || node.options.length < 3) return false;
  const widthOf = (option: Node): number => (option.kind === 'text' ? option.text.length + 4 : Infinity);
  return node.options.reduce((sum, option) => sum + widthOf(option.node), 0) <= MOST_CHARACTERS;
}

export function listsInPlace(grammar: SamplerGrammar): SamplerGrammar {
  const isSought = (node: Node): boolean => node.kind === 'sequence' && node.parts.some(isShortList);
  const mark = (part: Node): Node | HintedChoice =>
    isShortList(part) ? { ...(part as Choice), isInPlace: true } : part;
  return mapRules(grammar, { isSought, replace: (node) => isSought(node) && mapChildren(node, mark) });
}
