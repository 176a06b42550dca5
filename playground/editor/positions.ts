import type { Text } from '@codemirror/state';
import type { Position, Range } from 'vscode-languageserver';

/** The text may have changed since the position was worked out, so it is kept inside. */
export function toOffset(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function toOffsets(doc: Text, { start, end }: Range): { from: number; to: number } {
  return { from: toOffset(doc, start), to: toOffset(doc, end) };
}
