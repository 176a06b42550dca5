// A pick with fields is a row, and each field that something reads is a column.

import type { Code } from '../../emit/code.js';
import { helper, js, lines, ts, walk } from '../../emit/code.js';
import { member } from '../../emit/literals.js';
import { taken } from '../../emit/observer.js';
import { testedValue } from '../conditions.js';
import type { Call, Fresh, Node, Once, Rows, Rule, Subject } from '../tree.js';
import { isLocalPick, rowsOf } from '../tree.js';
import { emitIndexed } from './choice.js';
import { column } from './columns.js';
import { emitIndex } from './option-index.js';
import { optionsUnder } from './pick-forms.js';
import { asStatements, type Fragment, type Scope } from './scope.js';
import { LOCAL_PICKS, LOCAL_STORE, PICKS, STORE } from './state.js';

function slotOf(rule: Rule, { picking }: Scope): Code {
  const isLocal = picking.hasFresh && isLocalPick(rule);
  return member((isLocal ? LOCAL_PICKS : PICKS).local, `$${rule.picks?.key}`);
}

/** The text of a `value` rule's pick. */
export function textOfValue(rule: Rule, value: Code, scope: Scope): Code {
  if (rule.picks?.rows === 'numbers') return js`\`\${${value}}\``;
  return js`${column(
    `${rule.name}_TEXTS`,
    rowsOf(rule).map((row) => row?.text ?? ''),
    scope,
  )}[${value}]${ts`!`}`;
}

/** Makes a pick, and gives its row. */
export function emitRow(call: Call, scope: Scope): Code {
  if (scope.picking.forms.get(call.rule) === 'value') return scope.value(call.rule);
  return js`(${scope.expression(call)}, ${rowAfter(call.rule, scope)})`;
}

/** The row of a `row` rule that has just given its text. */
export function rowAfter(rule: Rule, scope: Scope): Code {
  return js`${slotOf(rule, scope)}${ts`!`}`;
}

/** Makes a subject's pick, and gives what is tested: a text, `null` for a missing field, or a number, which is then `NaN`. */
export function emitSubject({ call, field, isNumber }: Subject, scope: Scope): Code {
  const { rule } = call;
  if (rule.picks?.rows === 'numbers') return scope.value(rule);
  const cells = rowsOf(rule).map((row) => testedValue(row, field) ?? null);
  const isText = field === undefined && scope.picking.forms.get(rule) !== 'value';
  if (isText && rowsOf(rule).every((row) => row?.word === undefined || row.word === row.text))
    return isNumber ? js`+${scope.primary(call)}` : scope.expression(call);
  const hint = `${rule.name}_${field ?? 'WORDS'}`;
  if (isText) {
    const word = js`((text${ts`: string`}) => ${column(hint, cells, scope)}[${rowAfter(rule, scope)}] ?? text)(${scope.expression(call)})`;
    return isNumber ? js`+${word}` : word;
  }
  const values = isNumber ? cells.map((cell) => (cell === null ? Number.NaN : Number(cell))) : cells;
  return js`${column(hint, values, scope)}[${emitRow(call, scope)}]${isNumber ? ts`!` : js``}`;
}

export function emitOnce({ key, node, isLocal, given }: Once, scope: Scope): Fragment {
  const store = scope.picking.hasFresh && isLocal ? LOCAL_STORE : STORE;
  const isValue = scope.picking.forms.get(scope.rule) === 'value';
  const slot = isValue ? slotOf(scope.rule, scope) : member(store.local, `$${key}`);
  const pick = js`(${slot} ?? (${slot} = ${scope.expression(node)}))`;
  if (!scope.isObserved || !isValue || !given?.words) return { code: pick, form: 'primary' };
  // A pick that the program sets is never drawn, so nothing else tells a trace which option it is.
  const places = rowsOf(scope.rule).map((row) => (row ?? scope.rule).place);
  return { code: taken(places, pick), form: 'primary' };
}

/** The callers keep the objects that they passed, so their own picks hold again afterwards. */
export function emitFresh({ node }: Fresh, scope: Scope): Fragment {
  const inner = scope.fragment(node);
  const used = new Set<Code>();
  walk(inner.code, false, (each) => used.add(each));
  const resets = [LOCAL_STORE, LOCAL_PICKS]
    .filter(({ local }) => used.has(local))
    .map(({ local }) => js`${local} = {};`);
  if (resets.length === 0) return inner;
  // The rule's own row goes where its caller looks for it.
  if (scope.picking.forms.get(scope.rule) === 'row' && isLocalPick(scope.rule)) {
    const slot = slotOf(scope.rule, scope);
    const key = `$${scope.rule.picks?.key}`;
    return {
      code: lines([
        js`const outer = ${LOCAL_PICKS.local};`,
        ...resets,
        js`return ${helper('withRow')}(${scope.expression(node)}, ${member(js`outer`, key)} = ${slot}${ts`!`});`,
      ]),
      form: 'block',
    };
  }
  return { code: lines([...resets, asStatements(inner)]), form: 'block' };
}

/**
 *     "owl" (s: owls) | {FISH}      const index = (random() * 2) | 0;
 *                                   switch (index) { case 1: return 2 + pick_FISH(random); default: return index; }
 */
export function emitRows(rows: Rows, scope: Scope): Fragment {
  const { node, starts, isChoice } = rows;
  const form = scope.picking.forms.get(scope.rule);
  if (!form) return scope.fragment(node);
  const options = optionsUnder(rows);
  const { statements, index } =
    isChoice && 'options' in node ? emitIndex(node, scope) : { statements: [], index: FIRST };
  const chosen =
    form === 'value' ? emitValues(options, starts, index, scope) : emitTexts(options, starts, index, scope);
  if (statements.length === 0) return chosen;
  return { code: lines([...statements, asStatements(chosen)]), form: 'block' };
}

const FIRST = js`0`;
const plus = (start: number, row: Code): Code => (start ? js`${start} + ${row}` : row);

function emitValues(options: Node[], starts: Rows['starts'], index: Code, scope: Scope): Fragment {
  const computed = options.map((option, i): Code | undefined => {
    if (option.kind === 'call' && starts.has(i))
      return plus(starts.get(i) as number, scope.value(option.rule));
    return option.kind === 'dice' && option.sides > 1 ? scope.expression(option) : undefined;
  });
  const numbers = options.map((option) => (option.kind === 'dice' ? option.plus : 0));
  const plain = (at: Code): Code =>
    options[0]?.kind === 'dice'
      ? js`${column(`${scope.ruleName}_NUMBERS`, numbers, scope)}[${at}]${ts`!`}`
      : at;
  const cases = computed.flatMap((code, i) => (code ? js`case ${i}: return ${code};` : []));
  if (cases.length === 0) return { code: plain(index), form: 'loose' };
  if (options.length === 1)
    return {
      code: index === FIRST ? (computed[0] as Code) : js`(${index}, ${computed[0] as Code})`,
      form: 'loose',
    };
  const isAll = cases.length === options.length;
  const code = js`
    const index = ${index};
    switch (index) {
      ${lines(isAll ? cases.slice(0, -1) : cases)}
      default: return ${isAll ? (computed.at(-1) as Code) : plain(js`index`)};
    }`;
  return { code, form: 'block' };
}

/** No rule recurses, so nothing else writes its slot while its option is expanded. */
function emitTexts(options: Node[], starts: Rows['starts'], index: Code, scope: Scope): Fragment {
  const slot = slotOf(scope.rule, scope);
  function aliasCode(call: Call, start: number): Code {
    if (scope.picking.forms.get(call.rule) !== 'value')
      return js`${helper('withRow')}(${scope.expression(call)}, ${slot} = ${plus(start, rowAfter(call.rule, scope))})`;
    return textOfValue(call.rule, js`(${slot} = ${plus(start, scope.value(call.rule))}) - ${start}`, scope);
  }
  const cases = [...starts].map(
    ([i, start]) => js`if (${slot} === ${i}) return ${aliasCode(options[i] as Call, start)};`,
  );
  const others = emitIndexed(
    options.map((option, i) => (starts.has(i) ? { kind: 'text', text: '' } : option)),
    js`${slot}${ts`!`}`,
    scope,
  );
  return {
    code: lines([js`${slot} = ${ts`(`}${index}${ts`) as number`};`, ...cases, asStatements(others)]),
    form: 'block',
  };
}
