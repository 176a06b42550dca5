import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js, lines, ts } from '../../emit/code.js';
import { pluralFormFunction } from '../../emit/plural-form.js';
import { pluralFormOf } from '../../model/plural-rules.js';
import { testedValue } from '../conditions.js';
import { MODIFIERS } from '../modifiers.js';
import type { HintedField } from '../optimise/hints.js';
import { allWrittenOut, type Form, fieldOf, MOST_WRITTEN_OUT } from '../optimise/written-forms.js';
import type { Field } from '../tree.js';
import { rowsOf } from '../tree.js';
import { asEndings, column } from './columns.js';
import { emitRow, emitSubject, rowAfter, textOfValue } from './picks.js';
import type { Fragment, Scope } from './scope.js';

/**
 *     {ITEM.price}            ITEM_price[pick_ITEM(random)]
 *     {ADJ[ITEM.gender]}      ADJ_FORMS[pick_ADJ(random)][ITEM_SELECTS[pick_ITEM(random, picks)]]
 */
export function emitField(field: HintedField, scope: Scope): Fragment {
  const { call, forms, before = '', after = '' } = field;
  const { rule } = call;
  const rows = rowsOf(rule);
  const isValue = rows.length > 0 && scope.picking.forms.get(rule) === 'value';
  const selected = emitSelected(field, scope);
  const [first] = forms as [Form];

  const written = isValue && allWrittenOut(field);
  if (written) {
    const [hint, row] = [`${rule.name}_${first.names[0] ?? 'FORMS'}`, emitRow(call, scope)];
    const texts = written.map((text) => before + text + after);
    if (!selected) {
      const stems = rows.map((each) => each?.text ?? '');
      const endings = rows.length > MOST_WRITTEN_OUT && asEndings(texts, stems);
      const code = endings
        ? js`${helper('withEnding')}(${column(rule.name, stems, scope)}, ${column(hint, endings, scope)}, ${row})`
        : js`${column(hint, texts, scope)}[${row}]${ts`!`}`;
      return { code, form: 'primary' };
    }
    const table = column(`${rule.name}_FORMS`, texts, scope);
    return { code: js`${table}[(${row}) * ${forms.length} + ${selected}]${ts`!`}`, form: 'primary' };
  }

  const columnsOf = ({ names }: Form): Code => {
    const held = names.filter((name) => rows.some((row) => row?.fields.has(name)));
    return js`[${join(
      held.map((name) =>
        column(
          `${rule.name}_${name}`,
          rows.map((row) => row?.fields.get(name) ?? null),
          scope,
        ),
      ),
    )}]`;
  };
  const text = isValue ? textOfValue(rule, js`row`, scope) : js`text`;
  const modifier = forms.find((form) => form.modifier)?.modifier;
  const modified = modifier && js`${helper(MODIFIERS[modifier].helper)}(${text})`;
  const areModified = column(
    `${rule.name}_MODIFIED`,
    forms.map((form) => Number(form.modifier !== undefined)),
    scope,
  );
  const otherwise =
    modified && selected ? js`(${areModified}[form] ? ${modified} : ${text})` : (modified ?? text);
  const columns = declareConstant(
    `${rule.name}_COLUMNS`,
    selected ? js`[${join(forms.map(columnsOf))}]` : columnsOf(first),
  );
  const found = js`${helper('firstField')}(${columns}${selected ? js`[form]${ts`!`}` : js``}, row)`;
  const needsText = rows.some((row) => row && forms.some((form) => fieldOf(form, row) === undefined));

  const statements = isValue
    ? [js`const row = ${emitRow(call, scope)};`]
    : [
        rows.length === 0 || needsText
          ? js`const text = ${scope.expression(call)};`
          : js`${scope.expression(call)};`,
      ];
  if (!isValue && rows.length > 0) statements.push(js`const row = ${rowAfter(rule, scope)};`);
  if (selected)
    statements.push(rows.length > 0 || modified ? js`const form = ${selected};` : js`void (${selected});`);
  statements.push(
    js`return ${rows.length === 0 ? otherwise : needsText ? js`${found} ?? ${otherwise}` : js`${found}${ts`!`}`};`,
  );
  return { code: lines(statements), form: 'block' };
}

/** Makes the selectors' picks, and gives the index of their form. */
function emitSelected({ selectors }: Field, scope: Scope): Code | undefined {
  return selectors.reduce<Code | undefined>((before, selector) => {
    const index = emitSelector(selector, scope);
    return before ? js`${before} * ${selector.values.length + 1} + ${index}` : index;
  }, undefined);
}

function emitSelector({ subject, values, formsIn }: Field['selectors'][number], scope: Scope): Code {
  const { call, field, outcomes } = subject;
  const hint = `${call.rule.name}_SELECTS`;
  const indexOf = (value: string | number | undefined): number =>
    value === undefined
      ? 0
      : values.indexOf(formsIn ? pluralFormOf(formsIn, Number(value)) : String(value)) + 1;

  const cells = rowsOf(call.rule).map((row) => testedValue(row, field));
  if (cells.length > 0 && (field !== undefined || scope.picking.forms.get(call.rule) === 'value'))
    return js`${column(hint, cells.map(indexOf), scope)}[${emitRow(call, scope)}]${ts`!`}`;
  const value = emitSubject(subject, scope);
  if (
    formsIn &&
    outcomes.every(
      ({ numbers }) => numbers && !numbers.isOpen && numbers.least >= 0 && numbers.most < MOST_WRITTEN_OUT,
    )
  ) {
    const length = Math.max(...outcomes.map(({ numbers }) => numbers?.most ?? 0)) + 1;
    return js`${column(
      hint,
      Array.from({ length }, (_, number) => indexOf(number)),
      scope,
    )}[${value}]${ts`!`}`;
  }
  const word = formsIn ? js`${pluralFormFunction(formsIn)}(${value})` : js`\`\${${value}}\``;
  return values.length > 0
    ? js`(${scope.table(hint, values)}.indexOf(${word}) + 1)`
    : js`(void (${value}), 0)`;
}
