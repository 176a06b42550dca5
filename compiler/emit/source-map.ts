import { positionOf, type SourceFile } from '../source/source-file.js';
import { TextBuffer } from './text-buffer.js';
import type { Mapper } from './writer.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Give `mapper` to the printer, and then call `finish`. Each mapping is encoded as it comes: libraries hold them all
 * until the end, which for a large module takes several times its size.
 */
export function startSourceMap(entry: SourceFile): { mapper: Mapper; finish(): SourceMap } {
  const files = new Map([[entry, 0]]);
  const mappings = new TextBuffer();
  let last = { line: 0, column: 0, source: 0, original: { line: 1, column: 1 } };
  let separator = '';

  return {
    mapper(line, column, place) {
      const source = files.get(place.file) ?? files.size;
      files.set(place.file, source);
      const original = positionOf(place);
      mappings.add(line > last.line ? ';'.repeat(line - last.line) : separator);
      mappings.add(vlq(line > last.line ? column : column - last.column));
      mappings.add(vlq(source - last.source));
      mappings.add(vlq(original.line - last.original.line));
      mappings.add(vlq(original.column - last.original.column));
      last = { line, column, source, original };
      separator = ',';
    },
    finish: () => ({
      version: 3,
      sources: [...files.keys()].map(({ filename }) => filename),
      sourcesContent: [...files.keys()].map(({ text }) => text),
      names: [],
      mappings: mappings.toString(),
    }),
  };
}

/** The sign is the lowest bit. Each digit holds five bits, and a sixth that says whether another follows. */
function vlq(value: number): string {
  let digits = '';
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) digits += BASE64.charAt(32 | (rest & 31));
  return digits + BASE64.charAt(rest);
}
