// Changes the texts of a list as it is compiled, where the module would change the one that it draws at every call.
// The choices stay as they are, so a seed gives the same text.

import type { Node, Option, Rule, RuleGroup } from '../tree.js';
import { childrenOf, sequence, text } from '../tree.js';

export interface Rewrite {
  /** Gives nothing for a text that has to be left to run time. */
  apply(text: string): string | undefined;
  /** For a change of case, which can go piece by piece: all that a piece needs to know is if a capital is due. */
  isOfCase?: boolean;
  /** How many times as long a list may become, for a change that is slow at run time. */
  mayGrowTo?: number;
}

/** How many characters a module may grow by, for a copy of a shared list or for longer texts. */
const MOST_GROWTH = 100;
const DEEPEST = 50;
/** Characters whose case and class are the same in every version of Unicode, wherever they stand. */
const SETTLED = /^[\0-\u017f\u0400-\u045f\u2010-\u2027\u3041-\u3094\u30a1-\u30fa\u4e00-\u9fa5]*$/;

/** Keeps emitted bytes apart from the compiling machine's Unicode tables. */
export function whereSettled(change: (text: string) => string): Rewrite['apply'] {
  return (before) => (SETTLED.test(before) ? change(before) : undefined);
}

/** The rules that are called from one place. A changed copy of one takes its place in a bundle. */
export function findCalledOnce(groups: readonly RuleGroup[]): Set<Rule> {
  const [called, once] = [new Set<Rule>(), new Set<Rule>()];
  const visit = (node: Node): void => {
    if (node.kind !== 'call') for (const child of childrenOf(node)) visit(child);
    else if (called.has(node.rule)) once.delete(node.rule);
    else for (const rules of [called, once]) rules.add(node.rule);
  };
  for (const { rules } of groups) for (const { body } of rules) visit(body);
  return once;
}

export function rewrite(
  root: Node,
  { apply, isOfCase, mayGrowTo = 1 }: Rewrite,
  calledOnce: Set<Rule>,
  owner?: Rule,
): Node | undefined {
  let growth = 0;
  /** Stands for what came before: a letter, where no capital is due. */
  let lead = '';

  function visit(node: Node, depth: number, isCopy: boolean): Node | undefined {
    if ((isCopy && growth > MOST_GROWTH) || depth > DEEPEST) return undefined;
    if (node.kind === 'text') {
      const changed = apply(lead + node.text)?.slice(lead.length);
      if (changed === undefined) return undefined;
      if (isOfCase) lead = apply(`${lead}${node.text}a`)?.endsWith('a') ? 'X' : '';
      growth += isCopy ? changed.length + 3 : changed.length - node.text.length * mayGrowTo;
      return text(changed);
    }
    if (node.kind === 'call') return visit(node.rule.body, depth + 1, isCopy || !calledOnce.has(node.rule));
    if (node.kind === 'sequence' && isOfCase) {
      const parts = node.parts.map((part) => visit(part, depth + 1, isCopy));
      return parts.every((part) => part !== undefined) ? sequence(parts) : undefined;
    }
    if (node.kind !== 'choice' || node.deck !== undefined) return undefined;
    const [before, leads] = [lead, new Set<string>()];
    const options: Option[] = [];
    for (const option of node.options) {
      lead = before;
      const changed = visit(option.node, depth + 1, isCopy);
      if (!changed || leads.add(lead).size > 1) return undefined;
      options.push({ ...option, node: changed });
    }
    return { ...node, options };
  }

  const changed = visit(root, 0, owner !== undefined && !calledOnce.has(owner));
  return growth > MOST_GROWTH ? undefined : changed;
}
