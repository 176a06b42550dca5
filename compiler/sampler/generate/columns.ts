import type { Code } from '../../emit/code.js';
import { declareConstant, join, js } from '../../emit/code.js';
import { literal } from '../../emit/literals.js';
import type { Scope } from './scope.js';

const CELLS_IN_LINE = 8;

/** A constant array, in which a row that lacks the field has `null`. */
export function column(hint: string, cells: readonly (string | number | null)[], scope: Scope): Code {
  if (cells.every((cell) => typeof cell === 'string')) return scope.table(hint, cells as string[]);
  const rows: Code[] = [];
  for (let from = 0; from < cells.length; from += CELLS_IN_LINE)
    rows.push(
      join(cells.slice(from, from + CELLS_IN_LINE).map((cell) => (cell === null ? js`null` : literal(cell)))),
    );
  return scope.shared(`column ${JSON.stringify(cells)}`, () =>
    declareConstant(hint, js`[${join(rows, js`,\n  `)}]`),
  );
}
