import type { Code } from '../../emit/code.js';
import { declareConstant, join, js } from '../../emit/code.js';
import { literal } from '../../emit/literals.js';
import type { Scope } from './scope.js';

const CELLS_IN_LINE = 8;
const MOST_CUT = 35;

/**
 * Each cell as a change to the end of its row's text, for `withEnding`, if that halves the column. A plural repeats
 * its noun from further back than gzip can see.
 */
export function asEndings(cells: string[], texts: string[]): string[] | undefined {
  const endings: string[] = [];
  for (const [row, cell] of cells.entries()) {
    const text = texts[row] as string;
    let kept = 0;
    for (const character of text) {
      if (!cell.startsWith(character, kept)) break;
      kept += character.length;
    }
    if (text.length - kept > MOST_CUT) return undefined;
    endings.push((text.length - kept).toString(36) + cell.slice(kept));
  }
  return 2 * endings.join('').length <= cells.join('').length ? endings : undefined;
}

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
