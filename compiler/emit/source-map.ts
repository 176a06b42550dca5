import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { positionOf, type SourceFile } from '../source/source-file.js';
import type { Mapping } from './writer.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function buildSourceMap(mappings: readonly Mapping[], entry: SourceFile): SourceMap {
  const map = new GenMapping();
  const files = new Set([entry, ...mappings.map(({ place }) => place.file)]);
  for (const { filename, text } of files) setSourceContent(map, filename, text);
  for (const { line, column, place } of mappings) {
    const original = positionOf(place);
    maybeAddSegment(map, line - 1, column, place.file.filename, original.line - 1, original.column - 1);
  }
  const encoded = toEncodedMap(map);
  return {
    version: 3,
    sources: encoded.sources.map(String),
    sourcesContent: (encoded.sourcesContent ?? []).map(String),
    names: [],
    mappings: encoded.mappings,
  };
}
