import type { Reporter } from '../../../source/diagnostics.js';
import { parseText } from '../../../source/parse.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName, startOf } from '../../../source/source-file.js';
import type { Condition, Field, Option, Part } from '../ast.js';
import parser from '../syntax.generated.js';
import { type Cell, likelyHeader, readCells } from './cells.js';
import { spellOption } from './spell.js';

const OWN_COLUMNS = ['text', 'weight', 'if'];
const BOOLEANS = new Map([
  ['TRUE', 'true'],
  ['FALSE', 'false'],
]);

/** The options that a table's rows stand for. */
export function readTable(file: SourceFile, reporter: Reporter): Option[] {
  const table = readCells(file, reporter);
  if (!table) {
    const cell = likelyHeader(file);
    const advice = cell
      ? `If the column that starts with "${cell.text.slice(0, 40)}" holds the options, rename that cell to text, or put a row of names above it.`
      : 'It is empty.';
    reporter.error(
      'bad-table',
      cell?.place(0, cell.text.length) ?? startOf(file),
      `No row of ${baseName(file.filename)} has a cell called text. ${advice}`,
    );
    return [];
  }
  const { header, rows } = table;
  const names = header.map(({ text }) => text.toLowerCase().replace(/\s+/g, '_'));
  const whole = (cell: Cell): Option['place'] => cell.place(0, cell.text.length);
  const columns = header.flatMap((cell, index) => {
    const name = names[index] as string;
    if (!/^\w+$/.test(name)) return [];
    if (names.indexOf(name) < index)
      reporter.error('bad-table', whole(cell), `There is already a column ${name}.`);
    return OWN_COLUMNS.includes(name) || names.indexOf(name) < index
      ? []
      : { name, index, place: whole(cell) };
  });

  const options: Option[] = [];
  for (const row of rows) {
    const [text, weight, condition] = OWN_COLUMNS.map((name) => row[names.indexOf(name)]).map((cell) =>
      cell?.text ? cell : undefined,
    );
    const extra = row.slice(header.length).find((cell) => cell.text);
    const other = text ? undefined : row.find((cell) => cell.text);
    if (extra)
      reporter.error(
        'bad-table',
        whole(extra),
        `This row has more cells than the header's ${header.length}. Put a cell that holds the separator in double quotes.`,
      );
    else if (other)
      reporter.warning('empty-row', whole(other), 'This row has no text, so it is passed over.');
    if (!text || extra) continue;

    const fields = columns.flatMap(({ name, index, place }): Field[] => {
      const value = row[index]?.text;
      return value ? [{ name, value: BOOLEANS.get(value) ?? value, place }] : [];
    });
    const guard = condition && parseCell<Condition | 'else'>(condition, 'if', reporter);
    options.push({
      parts: (text.text.includes('{') && parseCell<Part[]>(text, 'text', reporter)) || [text.text],
      weight: weight ? readWeight(weight, reporter) : null,
      quoted: true,
      fields: fields.length > 0 ? fields : undefined,
      guard: condition && guard && { condition: guard, place: whole(condition) },
      place: whole(text),
      // Only a deck asks for it.
      get spelling() {
        return spellOption(this);
      },
    });
  }
  if (options.length === 0 && reporter.errorCount === 0)
    reporter.error('bad-table', whole(header[0] as Cell), 'This table has no rows below its header.');
  return options;
}

function parseCell<Tree>({ text, place }: Cell, cell: 'text' | 'if', reporter: Reporter): Tree | undefined {
  const parsed = parseText<Tree>({ parser, text, place, extra: { cell, add() {} } }, reporter);
  return parsed.ok ? parsed.tree : undefined;
}

function readWeight({ text, place }: Cell, reporter: Reporter): number | null {
  const [, digits] = /^((?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*%?$/i.exec(text) ?? [];
  const weight = Number(digits?.replace(',', '.'));
  if (!Number.isFinite(weight))
    reporter.error(
      'bad-table',
      place(0, text.length),
      `A weight is a number such as 2, 2.5 or 25%, with no sign for thousands, not ${text}.`,
    );
  else if (/^[1-9]\d{0,2}[.,]000$|^[1-9]\d{0,2},\d00$/.test(text))
    reporter.warning(
      'suspicious-text',
      place(0, text.length),
      `This weight is read as ${weight}. If it is thousands, write it with no sign between the digits.`,
    );
  return Number.isFinite(weight) ? weight : null;
}
