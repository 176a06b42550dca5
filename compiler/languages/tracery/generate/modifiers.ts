import * as original from '../../../../runtime/helpers/tracery/original-modifiers.js';
import type { Change } from '../../../sampler/generate/modifiers.js';
import { CHANGES, helperChange } from '../../../sampler/generate/modifiers.js';
import type { ModifierName } from '../../../sampler/modifiers.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import type { Operation, OriginalModifier } from '../analyse/rules.js';

export const ORIGINALS: Record<OriginalModifier, Change> = {
  a: helperChange('originalA', original.originalA),
  s: helperChange('originalS', original.originalS),
  ed: helperChange('originalEd', original.originalEd),
  firstS: helperChange('originalFirstS', original.originalFirstS),
  capitalize: helperChange('originalCapitalize', original.originalCapitalize),
  capitalizeAll: helperChange('originalCapitalizeAll', original.originalCapitalizeAll),
};

interface Modifying {
  name: ModifierName;
  change: Change;
}

/** The built-in modifier that a node is, in either set. */
export function modifyingOf(node: Node): Modifying | undefined {
  if (node.kind === 'modified') return { name: node.modifier, change: CHANGES[node.modifier] };
  const construct = node.kind === 'custom' ? (node as Custom<Operation>).construct : undefined;
  return construct?.kind === 'original'
    ? { name: construct.modifier, change: ORIGINALS[construct.modifier] }
    : undefined;
}
