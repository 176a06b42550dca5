import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { positionOf, type SourceFile } from '../source/source-file.js';
import type { Mapper } from './writer.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Give `mapper` to the printer, and then call `finish`. */
export function startSourceMap(entry: SourceFile): { mapper: Mapper; finish(): SourceMap } {
  const map = new GenMapping();
  const files = new Set([entry]);
  return {
    mapper(line, column, place) {
      const original = positionOf(place);
      files.add(place.file);
      maybeAddSegment(map, line, column, place.file.filename, original.line - 1, original.column - 1);
    },
    finish() {
      for (const { filename, text } of files) setSourceContent(map, filename, text);
      const { sources, sourcesContent = [], mappings } = toEncodedMap(map);
      return {
        version: 3,
        sources: sources.map(String),
        sourcesContent: sourcesContent.map(String),
        names: [],
        mappings,
      };
    },
  };
}
