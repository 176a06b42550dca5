// A spreadsheet's CSV or TSV export. It is read only from its header on, since a title may hold anything.

import type { Reporter } from '../../../source/diagnostics.js';
import { embed, type Piece } from '../../../source/embedded.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import { placeAt } from '../../../source/source-file.js';

/** Trimmed, and without its quotes. */
export interface Cell {
  text: string;
  place(offset?: number, end?: number): Place;
}

const SEPARATORS = ['\t', ',', ';'];
/** With one column, a line is a cell. */
const NO_SEPARATOR = '\n';

function toCell(file: SourceFile, raw: string, start: number, isQuoted: boolean): Cell {
  const trimmed = raw.trim();
  const from = start + Math.max(0, raw.search(/\S/));
  if (!isQuoted || !raw.includes('""'))
    return {
      text: trimmed,
      place: (offset = 0, end = offset + 1) => placeAt(file, from + offset, from + end),
    };
  const pieces = Array.from(
    trimmed.matchAll(/""|[^"]+/g),
    ({ 0: piece, index }): Piece => ({
      text: piece === '""' ? '"' : piece,
      offset: from + index,
      end: from + index + piece.length,
    }),
  );
  const { text, place } = embed(file, pieces, from + trimmed.length);
  return { text, place: (offset = 0, end) => place(offset, end) };
}

/** `onOpenQuote` is told of a cell that starts with a quote which nothing closes. */
function* rowsOf(
  file: SourceFile,
  separator: string,
  onOpenQuote?: (place: Place) => void,
): Generator<Cell[]> {
  // DOS ends a file with Control-Z.
  const text = file.text.endsWith('\x1a') ? file.text.slice(0, -1) : file.text;
  const pattern = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${separator}\\n]*))([${separator}\\n]|$)`, 'y');
  for (let row: Cell[] = [], end: string | undefined = '\n'; end; ) {
    const { 1: quoted, 2: plain = '', 3: ending, index } = pattern.exec(text) as RegExpExecArray;
    const cell =
      quoted === undefined
        ? toCell(file, plain, index, false)
        : toCell(file, quoted, text.indexOf('"', index) + 1, true);
    if (/^\s*"[^"]*$/.test(plain)) onOpenQuote?.(cell.place());
    row.push(cell);
    end = ending;
    if (end && end !== '\n') continue;
    yield row;
    row = [];
  }
}

const isHeader = (row: Cell[]): boolean => row.some(({ text }) => text.toLowerCase() === 'text');

/** The header, which is the first row with a cell `text`, and the rows after it. */
export function readCells(
  file: SourceFile,
  reporter: Reporter,
): { header: Cell[]; rows: Iterable<Cell[]> } | undefined {
  let best: { separator: string; offset: number; width: number } | undefined;
  for (const separator of [NO_SEPARATOR, ...SEPARATORS]) {
    for (const row of rowsOf(file, separator)) {
      const { offset } = (row[0] as Cell).place();
      const start = file.text.lastIndexOf('\n', offset - 1);
      if (best && start > best.offset) break;
      if (!isHeader(row)) continue;
      if (!best || start < best.offset || row.length > best.width)
        best = { separator, offset: start, width: row.length };
      break;
    }
  }
  if (!best) return undefined;

  let header: Cell[] | undefined;
  const rows = rowsOf(file, best.separator, (place) => {
    if (header)
      reporter.error(
        'bad-table',
        place,
        'This quote is never closed. In a quoted cell, a quote is written twice.',
      );
  });
  while (!header) {
    const row = rows.next().value as Cell[];
    if (isHeader(row)) header = row;
  }
  return { header, rows };
}

/** The first cell of the first row that looks like a header, for a table that has none. */
export function likelyHeader(file: SourceFile): Cell | undefined {
  const counts = SEPARATORS.map((each) => file.text.slice(0, 2000).split(each).length);
  const filled: Cell[][] = [];
  for (const row of rowsOf(file, SEPARATORS[counts.indexOf(Math.max(...counts))] as string))
    if (filled.push(row.filter(({ text }) => text && !text.startsWith('sep='))) === 10) break;
  return filled.reduce((widest, row) => (row.length > widest.length ? row : widest))[0];
}
