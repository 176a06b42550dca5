// Text that a file holds with escapes and in pieces, as a gettext catalogue holds rules.
import { lastAtMost } from './last-at-most.js';
import type { Place, SourceFile } from './source-file.js';
import { partOf } from './source-file.js';

/** A stretch of the file, and the text that it stands for. */
export interface Piece {
  text: string;
  offset: number;
  end: number;
}

export interface Embedded {
  text: string;
  /** Where a stretch of `text` lies in the file. */
  place(offset: number, end?: number): Place;
}

interface EmbeddedPlace extends Place {
  inner?: { of: Embedded; offset: number; end: number };
}

/** `closing` is the offset that stands for the end of the text. */
export function embed(file: SourceFile, pieces: readonly Piece[], closing: number): Embedded {
  const starts: number[] = [];
  let text = '';
  for (const piece of pieces) {
    starts.push(text.length);
    text += piece.text;
  }

  /** The stretch of the file that gives one code unit. */
  function origin(at: number): [offset: number, end: number] {
    if (at >= text.length) return [closing, closing];
    const index = lastAtMost(starts, at);
    const { text: own, offset, end } = pieces[index] as Piece;
    const exact = offset + at - (starts[index] as number);
    return own.length === end - offset ? [exact, exact + 1] : [offset, end];
  }

  const embedded: Embedded = {
    text,
    place(offset, end = offset + 1): EmbeddedPlace {
      const [from] = origin(offset);
      const to = end > offset ? origin(end - 1)[1] : from;
      return { file, offset: from, end: to, inner: { of: embedded, offset, end } };
    },
  };
  return embedded;
}

/** What is written at a place, without the escapes and breaks of a string around it. */
export function textAt({ file, offset, end, inner }: EmbeddedPlace): string {
  return inner ? inner.of.text.slice(inner.offset, inner.end) : file.text.slice(offset, end);
}

/** As `partOf`, counting in the text that `textAt` gives. */
export function partAt(place: EmbeddedPlace, from: number, length?: number): Place {
  if (!place.inner) return partOf(place, from, length);
  const offset = place.inner.offset + from;
  return place.inner.of.place(offset, length === undefined ? undefined : offset + length);
}
