import type { Node, Rows, Rule, RuleGroup } from '../tree.js';
import { eachNode, givenOf } from '../tree.js';

/**
 * How a rule's function tells more than its text. A `value` function gives the row or the number, from which the text
 * follows. One that has to make its text as it runs gives that, and notes its `row` in `picks`.
 */
export type PickForm = 'value' | 'row';

export interface Picking {
  /** A rule of whose picks nothing is asked is not in it, and so its fields cost nothing. */
  forms: ReadonlyMap<Rule, PickForm>;
  hasFresh: boolean;
}

export function optionsUnder({ node, isChoice }: Rows): Node[] {
  return isChoice && 'options' in node ? node.options.map((option) => option.node) : [node];
}

export function findPicking(groups: readonly RuleGroup[]): Picking {
  const forms = new Map<Rule, PickForm>();
  const rules = groups.flatMap((group) => group.rules);
  const hasFresh = rules.some(({ body }) => (body.kind === 'once' ? body.node : body).kind === 'fresh');
  if (!rules.some(({ picks }) => picks)) return { forms, hasFresh };

  function ask(rule: Rule): void {
    const rows = rule.picks?.rows;
    if (!rows || forms.has(rule)) return;
    forms.set(
      rule,
      rows === 'numbers' || rows.every((row) => !row || row.text !== undefined) ? 'value' : 'row',
    );
  }
  // Callers come first, so all that is asked of a rule is known when its turn comes.
  for (const rule of rules.toReversed()) {
    if (rule.picks?.rows === 'numbers' || givenOf(rule)) ask(rule);
    eachNode(rule.body, (node) => {
      if (node.kind === 'guarded') for (const { call } of node.subjects) ask(call.rule);
      if (node.kind === 'field')
        for (const { call } of [node, ...node.selectors.map(({ subject }) => subject)]) ask(call.rule);
      if (node.kind !== 'rows' || !forms.has(rule)) return;
      for (const [i, option] of optionsUnder(node).entries())
        if (option.kind === 'call' && node.starts.has(i)) ask(option.rule);
    });
  }
  return { forms, hasFresh };
}
