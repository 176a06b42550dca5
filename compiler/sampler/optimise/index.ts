// From tree to tree. No pass changes a choice, so a seed gives the same text after each.

import type { SamplerGrammar } from '../grammar.js';
import { editLists } from './edit-lists.js';
import type { Tuning } from './edits.js';
import { listsInPlace } from './lists-in-place.js';
import { plainCapitals } from './plain-capitals.js';
import { specialise } from './specialise.js';
import { spaceForms } from './written-forms.js';

export const PASSES = [specialise, editLists, plainCapitals, listsInPlace, spaceForms];

export function optimise<Construct>(grammar: SamplerGrammar, tuning: Tuning<Construct>): SamplerGrammar {
  return PASSES.reduce((tree, pass) => pass(tree, tuning as Tuning), grammar);
}
