import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js } from '../../emit/code.js';
import { contextValue } from '../../emit/context-value.js';
import { literal, objectLiteral } from '../../emit/literals.js';
import type { Context } from '../../model/exports.js';
import type { Rule, RuleGroup } from '../tree.js';
import { givenOf } from '../tree.js';
import type { Scope } from './scope.js';
import { CONTEXT } from './state.js';

/** Among more options than this, the row of each value is remembered. */
const MOST_SCANNED = 32;

/** Makes a function that gives the picks with which a call starts, each checked, or nothing if the program sets none. */
export function givenPicks(
  groups: readonly RuleGroup[],
  scopeOf: (rule: Rule) => Scope,
): (context: Context) => Code | undefined {
  const byName = new Map<string, [key: string, value: Code]>();
  for (const rule of groups.flatMap(({ rules }) => rules)) {
    const given = givenOf(rule);
    if (!given || byName.has(given.name)) continue;
    const { name, words } = given;
    const values = [literal(name), contextValue(CONTEXT, name)];
    if (words) values.push(scopeOf(rule).table(`${name}_WORDS`, words));
    if (words && words.length > MOST_SCANNED)
      values.push(declareConstant(`${name}_ROWS`, js`/* @__PURE__ */ new Map()`));
    byName.set(name, [
      `$${rule.picks?.key}`,
      js`${helper(words ? 'givenRow' : 'givenNumber')}(${join(values)})`,
    ]);
  }
  return ({ fields }) => {
    const entries =
      byName.size > 0
        ? fields.filter(({ isState }) => isState).map(({ name }) => byName.get(name) as [string, Code])
        : [];
    return entries.length > 0 ? objectLiteral(entries) : undefined;
  };
}
