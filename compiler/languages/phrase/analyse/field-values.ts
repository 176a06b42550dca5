// Where the value of a field is written. Only an editor asks, and only of fields that are tested, so no tree holds it.

import { remember } from '../../../remember.js';
import { Reporter } from '../../../source/diagnostics.js';
import { partAt, textAt } from '../../../source/embedded.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import type { Field, Option } from '../ast.js';
import { type Cell, readCells } from '../parse/cells.js';

interface Grid {
  /** By the offset of the header's cell. */
  columns: Map<number, number>;
  /** By the offset of the text's cell. */
  rows: Map<number, Cell[]>;
}

const grids = new WeakMap<SourceFile, Grid>();
/** More than stands between the name of a field and its value. */
const LONGEST_GAP = 200;

/** Whether the field is a column of a table, whose header stands above the option. */
export const isColumn = (field: Field, option: Option): boolean => field.place.offset < option.place.offset;

function readGrid(file: SourceFile): Grid {
  const { header = [], rows = [] } = readCells(file, new Reporter()) ?? {};
  const texts = header.findIndex(({ text }) => text.toLowerCase() === 'text');
  return {
    columns: new Map(header.map((cell, i) => [cell.place().offset, i])),
    rows: new Map(Array.from(rows, (row) => [row[texts]?.place().offset ?? -1, row])),
  };
}

/** It lies inside any quotes. A cell of a table counts as quoted, since a rule's quotes mean nothing there. */
export function placeOfValue(field: Field, option: Option): { place: Place; isQuoted: boolean } | undefined {
  const { name, value, place } = field;
  if (isColumn(field, option)) {
    const { columns, rows } = remember(grids, place.file, readGrid);
    const cell = rows.get(option.place.offset)?.[columns.get(place.offset) as number];
    return cell && { place: cell.place(0, value.length), isQuoted: true };
  }
  const gap = /^\s*:\s*"?/.exec(textAt(partAt(place, name.length, LONGEST_GAP)))?.[0];
  return gap
    ? { place: partAt(place, name.length + gap.length, value.length), isQuoted: gap.endsWith('"') }
    : undefined;
}
