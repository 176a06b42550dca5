// Edits the texts of a plain list as it is compiled, where the module would edit the one that it draws at every call.
//
//     {PET.s}      plural(['owl', 'wolf'][…])   becomes   ['owls', 'wolves'][…]

import { remember } from '../../remember.js';
import type { SamplerGrammar } from '../grammar.js';
import type { Node, Rule } from '../tree.js';
import { childrenOf, eachNode, mapChildren, text } from '../tree.js';
import type { Edit, Tuning } from './edits.js';
import { editOf } from './edits.js';
import { mapRules } from './map-rules.js';

/** How many characters a module may grow by, for a copy of a shared list or for longer texts. */
const MOST_GROWTH = 100;
const DEEPEST = 50;

/** `growth` is in characters. */
type Edited = { node: Node; growth: number } | undefined;

export function editLists(grammar: SamplerGrammar, tuning: Tuning): SamplerGrammar {
  const calls = new Map<Rule, number>();
  const sites = new Map<Node, Edit>();
  const note = (node: Node): void => {
    if (node.kind === 'call') calls.set(node.rule, (calls.get(node.rule) ?? 0) + 1);
    const edit = editOf(node, tuning);
    if (edit) sites.set(node, edit);
  };
  for (const { rules } of grammar.groups) for (const { body } of rules) eachNode(body, note);

  const bySite = new Map<Node, Edited>();
  const byRule = new Map<Rule, Map<string, Edited>>();
  /** For each kind of edit, the growth if all its uses are done now. */
  const totals = new Map<string, number>();
  const isShared = (rule: Rule): boolean => calls.get(rule) !== 1;

  function editSite(site: Node, edit: Edit): Edited {
    const [child] = childrenOf(site) as [Node];
    function make(): Edited {
      const edited = editList(child, site, edit, { ...tuning, isShared });
      totals.set(edit.key, (totals.get(edit.key) ?? 0) + (edited?.growth ?? Infinity));
      if (child.kind !== 'call' || !edited || edited.growth <= MOST_GROWTH) return edited;
      return { ...edited, node: { ...child, rule: { ...child.rule, body: edited.node } } };
    }
    return child.kind === 'call'
      ? remember(
          remember(byRule, child.rule, () => new Map()),
          edit.key,
          make,
        )
      : make();
  }
  for (const [site, edit] of sites) bySite.set(site, editSite(site, edit));

  for (const [site, { key, codeSize = 0 }] of sites) {
    const pays =
      (bySite.get(site)?.growth ?? Infinity) <= MOST_GROWTH || (totals.get(key) as number) <= codeSize;
    if (!pays) bySite.delete(site);
  }
  return mapRules(grammar, {
    isSought: (node) => bySite.has(node),
    replace: (node) => bySite.get(node)?.node,
  });
}

/** `root` with the edit made in each of its texts, if that is all that it holds. */
function editList(
  root: Node,
  site: Node,
  outer: Edit,
  tuning: Tuning & { isShared(rule: Rule): boolean },
): Edited {
  const { isOfCase, mayGrowTo = 1, codeSize = 0 } = outer;
  let growth = 0;
  let isDone = true;
  /** What may have come before, as far as a change of case cares: nothing, or a letter. */
  let leads = [''];
  const leadAfter = (before: string): string => (outer.apply(`${before}a`)?.endsWith('a') ? 'X' : '');

  function visit(node: Node, edit: Edit, depth: number, isCopy: boolean): Node {
    isDone &&= depth <= DEEPEST && !(isCopy && growth > Math.max(MOST_GROWTH, codeSize));
    if (!isDone) return node;
    const inside = (child: Node): Node => visit(child, edit, depth + 1, isCopy);
    if (node.kind === 'text') {
      const results = leads.map((lead) => edit.apply(lead + node.text)?.slice(lead.length));
      const [changed = ''] = results;
      isDone = results.every((each) => each === changed);
      if (isOfCase) leads = [...new Set(leads.map((lead) => leadAfter(lead + node.text)))];
      growth += isCopy ? changed.length + 3 : changed.length - node.text.length * mayGrowTo;
      return text(changed);
    }
    if (node.kind === 'call')
      return visit(node.rule.body, edit, depth + 1, isCopy || tuning.isShared(node.rule));
    if (node.kind === 'sequence' && isOfCase) return mapChildren(node, inside);
    if (node.kind === 'choice' && node.deck === undefined) {
      const [before, after] = [leads, new Set<string>()];
      const edited = mapChildren(node, (option) => {
        leads = before;
        const changed = inside(option);
        for (const lead of leads) after.add(lead);
        return changed;
      });
      leads = [...after];
      return edited;
    }
    const first = isOfCase ? undefined : editOf(node, tuning);
    if (first) return visit(childrenOf(node)[0] as Node, inTurn(first, edit), depth + 1, isCopy);

    const under = node.kind === 'custom' && leads.join() === '' ? tuning.listUnder?.(node, site) : undefined;
    isDone = under !== undefined;
    const edited = under?.around(visit(under.list, edit, depth + 1, isCopy || tuning.isShared(under.owner)));
    leads = [...new Set(['', leadAfter('X')])];
    return edited ?? node;
  }

  const node = visit(root, outer, 0, false);
  return isDone ? { node, growth } : undefined;
}

function inTurn(first: Edit, second: Edit): Edit {
  const apply = (before: string): string | undefined => {
    const between = first.apply(before);
    return between === undefined ? undefined : second.apply(between);
  };
  return { ...second, apply };
}
