// What a node does to the text of its one child, in a form that the compiler can do itself.

import * as capitals from '../../../runtime/helpers/capitals.js';
import * as article from '../../../runtime/helpers/english-article.js';
import * as endings from '../../../runtime/helpers/english-endings.js';
import type { Place } from '../../source/source-file.js';
import { MODIFIERS } from '../modifiers.js';
import type { Custom, Node, Rule } from '../tree.js';

export interface Edit {
  /** Edits with one key do the same. A modifier's is its name. */
  key: string;
  /** Gives nothing for a text that has to be left to run time. */
  apply(text: string): string | undefined;
  /** About how many characters of lists its code is worth, where no use of it is left. */
  codeSize?: number;
  /** A change of case can go piece by piece: all that a piece needs to know is whether a capital is due. */
  isOfCase?: boolean;
  /** How many times as long a list may become, for an edit that is slow at run time. */
  mayGrowTo?: number;
}

/** What a language tells the passes of its custom nodes. */
export interface Tuning<Construct = unknown> {
  editOf?(node: Custom<Construct>): Edit | undefined;
  /** Whether the node gives just its child's text. */
  isTransparent?(node: Custom<Construct>): boolean;
  /** For a node that gives a rule's list or else another text: that list, and the node with both edited. */
  listUnder?(
    node: Custom<Construct>,
    edit: Node,
  ): { list: Node; owner: Rule; around(list: Node): Node } | undefined;
  /** A node that puts the first character of a text in upper case, and knows nothing of markup or title case. */
  plainCapital?(node: Node, place: Place): Node;
  /** How many characters of copies a module may grow by, for speed alone. */
  mostCopied?: number;
}

/** Characters whose case and class are the same in every version of Unicode, wherever they stand. */
const SETTLED =
  /^[\0-\u017f\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u045f\u05d0-\u05ea\u0621-\u063a\u0641-\u064a\u2010-\u2027\u3041-\u3094\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3]*$/;

/** Keeps emitted bytes apart from the compiling machine's Unicode tables. */
export function whereSettled(change: (text: string) => string): Edit['apply'] {
  return (before) => (SETTLED.test(before) ? change(before) : undefined);
}

const HELPERS = { ...capitals, ...article, ...endings };

export function editOf(node: Node, tuning: Tuning): Edit | undefined {
  if (node.kind !== 'modified') return node.kind === 'custom' ? tuning.editOf?.(node) : undefined;
  const { helper, codeSize } = MODIFIERS[node.modifier];
  return { key: node.modifier, apply: whereSettled(HELPERS[helper]), codeSize };
}

/** Whether the node gives the text of one of its children. */
export function isOneOf(node: Node, { isTransparent }: Tuning): boolean {
  return node.kind === 'choice' || (node.kind === 'custom' && isTransparent?.(node) === true);
}
