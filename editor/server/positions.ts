// From the compiler's offsets to the protocol's positions, and back.

import type { Position, Range } from 'vscode-languageserver';
import type { Place, SourceFile } from '../../compiler/tools.js';
import { positionOf } from '../../compiler/tools.js';

const marksByFile = new WeakMap<SourceFile, number>();

/** Says how many byte-order marks the client counts before the file's first line. */
export function noteMarks(file: SourceFile, marks: number): void {
  marksByFile.set(file, marks);
}

export function marksBefore(file: SourceFile, line: number): number {
  return (line === 0 && marksByFile.get(file)) || 0;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const { line, column } = positionOf({ file, offset });
  return { line: line - 1, character: column - 1 + marksBefore(file, line - 1) };
}

export function rangeOf({ file, offset, end }: Place): Range {
  return { start: positionAt(file, offset), end: positionAt(file, end) };
}

/** A position past the end of its line is that end. */
export function offsetAt(file: SourceFile, { line, character }: Position): number {
  const { text } = file;
  const endOfLine = (from: number): number => {
    const end = text.indexOf('\n', from);
    return end < 0 ? text.length : end;
  };
  let start = 0;
  for (let i = 0; i < line && start < text.length; i++) start = endOfLine(start) + 1;
  return Math.min(start + Math.max(0, character - marksBefore(file, line)), endOfLine(start));
}
