import { figure, LIMITS } from '../../../limits.js';
import type { Node, Rule } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { hasMark, isGiven } from '../ast.js';
import type { OwnedOutcome } from './outcomes.js';
import { aliasOf, optionsOf, outcomeOf } from './outcomes.js';
import type { Definition, Names } from './scopes.js';

type Row = OwnedOutcome | undefined;

export interface Rowed {
  picks: NonNullable<Rule['picks']>;
  /** Marks the rule's own options, so that its code can tell which was taken. */
  mark(node: Node, isChoice: boolean): Node;
}

/** For a rule of which more than the text may be asked. `ruleOf` gives the rules that it uses. */
export function rowsFor(
  definition: Definition,
  names: Names,
  ruleOf: (target: Definition) => Rule | undefined,
  reporter: Reporter,
): Rowed | undefined {
  const { assignment, key, name, place } = definition;
  const starts = new Map<number, number>();
  const mark: Rowed['mark'] = (node, isChoice) => ({ kind: 'rows', node, isChoice, starts });
  if (hasMark(assignment, 'number')) return { picks: { key, rows: 'numbers' }, mark };

  const options = optionsOf(definition);
  const inner = options.map((option) => {
    const alias = aliasOf(option, definition, names);
    const rows = alias && ruleOf(alias)?.picks?.rows;
    return typeof rows === 'object' ? (rows as readonly Row[]) : undefined;
  });
  if (!isGiven(assignment) && !inner.some(Boolean) && !options.some(({ fields }) => fields)) return undefined;

  // An option's row is its index, and the rows that options pass on come after those.
  const rows: Row[] = inner.every(Boolean)
    ? []
    : options.map((option, i) => (inner[i] ? undefined : outcomeOf(option, definition)));
  const passed = new Map<readonly Row[], number>();
  for (const [i, option] of options.entries()) {
    const own = inner[i];
    if (!own) continue;
    // Options that add no fields share the rows of the rule that they pass on.
    const shared = option.fields ? undefined : passed.get(own);
    starts.set(i, shared ?? rows.length);
    if (shared !== undefined) continue;
    if (rows.length + own.length > LIMITS.rows) {
      reporter.error(
        'too-many-rows',
        place,
        `With the rules whose fields it passes on, ${name} has more than the limit of ${figure(LIMITS.rows)} options.`,
      );
      return undefined;
    }
    if (!option.fields) passed.set(own, rows.length);
    for (const row of own) rows.push(row && outcomeOf(option, definition, row));
  }
  return { picks: { key, rows }, mark };
}
