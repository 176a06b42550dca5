import { lastAtMost } from './last-at-most.js';

/** A decoded grammar, with `\n` for every line end and no byte-order mark. */
export interface SourceFile {
  readonly filename: string;
  readonly text: string;
}

/** A stretch of a file's text: from `offset`, up to `end`. */
export interface Place {
  readonly file: SourceFile;
  readonly offset: number;
  readonly end: number;
}

/** Both start at 1. Columns count UTF-16 code units, as editors and source maps do. */
export interface Position {
  line: number;
  column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (let end = file.text.indexOf('\n'); end >= 0; end = file.text.indexOf('\n', end + 1)) {
      starts.push(end + 1);
    }
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionOf({ file, offset }: Omit<Place, 'end'>): Position {
  const starts = lineStarts(file);
  const index = lastAtMost(starts, offset);
  return { line: index + 1, column: offset - (starts[index] as number) + 1 };
}

export function spanOf(place: Place): Position & { endLine: number; endColumn: number } {
  const { line: endLine, column: endColumn } = positionOf({ file: place.file, offset: place.end });
  return { ...positionOf(place), endLine, endColumn };
}

export function startOf(file: SourceFile): Place {
  return placeAt(file, 0);
}

/** Without an `end`, it is the one character there, or nothing at the end of a line. */
export function placeAt(file: SourceFile, offset: number, end?: number): Place {
  if (end !== undefined) return { file, offset, end };
  const [character = ''] = file.text.slice(offset, offset + 2);
  return { file, offset, end: offset + (character === '\n' ? 0 : character.length) };
}

/** The part of a place that starts `from` characters into it. */
export function partOf({ file, offset }: Place, from: number, length?: number): Place {
  return placeAt(file, offset + from, length === undefined ? undefined : offset + from + length);
}

/** The last part of a path, with either kind of separator. */
export function baseName(filename: string): string {
  return filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);
}

export function folderOf(filename: string): string {
  return filename.slice(0, -baseName(filename).length - 1);
}

/** "greet.phr:3:1", for a message that names a second place. It is the same on every machine. */
export function describePlace(place: Place): string {
  const { line, column } = positionOf(place);
  return `${baseName(place.file.filename)}:${line}:${column}`;
}
