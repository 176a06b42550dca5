// A trace tells what each use of a rule gave, but not where that ended up after capitals, gsubs and modifiers.

export interface Part<Mark> {
  text: string;
  /** One for each character. */
  marks: Mark[];
  /** The source that is written between the part before and this one. */
  before: string;
  isModified: boolean;
  mayBeHidden: boolean;
}

interface Word {
  text: string;
  at: number;
}

const WORD = /[\p{L}\p{M}\p{N}]/u;
const MOST_CANDIDATES = 50;
/** How many words may stand between two words of a part that was changed. */
const REACH = 12;

/** Finds the parts in a text, and gives each character the mark that it has in its part, if it is in one. */
export function placeParts<Mark>(whole: string, parts: Part<Mark>[]): (Mark | undefined)[] {
  const text = fold(whole);
  const marks = new Array<Mark | undefined>(text.length).fill(undefined);
  const isWord = (at: number): boolean => WORD.test(text[at] ?? '');
  const isFree = (at: number, length: number): boolean => marks.slice(at, at + length).every((mark) => !mark);

  function candidates(sought: string, from: number): number[] {
    const starts: number[] = [];
    for (
      let at = text.indexOf(sought, from);
      at >= 0 && starts.length < MOST_CANDIDATES;
      at = text.indexOf(sought, at + 1)
    ) {
      if (isFree(at, sought.length)) starts.push(at);
    }
    return starts;
  }

  function placeWhole(part: Part<Mark>, cursor: number): [from: number, to: number] | undefined {
    const sought = fold(part.text.trim());
    if (!sought) return [cursor, cursor];
    const starts = candidates(sought, cursor);
    const expected = letters(part.before);
    // Of several, the right one has just the option's own words before it.
    const from =
      starts.findLast((at) => expected.endsWith(letters(text.slice(cursor, at)))) ??
      starts.find((at) => !isWord(at - 1) && !isWord(at + sought.length)) ??
      starts[0];
    if (from === undefined) return undefined;
    const lead = part.text.search(/\S/);
    let to = from;
    for (; to < from + sought.length; to++) marks[to] = part.marks[lead + to - from];
    // What a modifier adds, as in "owl" + "s", belongs to the word.
    for (; part.isModified && isWord(to - 1) && isWord(to) && !marks[to]; to++) marks[to] = marks[to - 1];
    return [from, to];
  }

  /** Pairs the words of a changed part, in order, with the likest words of the gap where it must be. Gives its end. */
  function placeWords(part: Part<Mark>, from: number, to: number): number {
    const gap = wordsOf(text.slice(from, to), from).filter((word) => isFree(word.at, word.text.length));
    const own = wordsOf(fold(part.text), 0);
    let next = Math.min(wordsOf(part.before, 0).length, Math.max(gap.length - own.length, 0));
    if (!own.some((word, index) => index < REACH && likeness(word, gap[next]) > 0)) next = 0;
    let end = from;
    own.forEach((word, index) => {
      const near = gap.slice(next, next + REACH);
      // A word that is gone must not take a later twin, and so pass over those that follow it.
      const limit = near.findIndex((each, at) => at > 0 && each.text === own[index + 1]?.text);
      const scores = (limit < 0 ? near : near.slice(0, limit)).map((each) => likeness(word, each));
      const best = Math.max(0, ...scores);
      if (best === 0) return;
      next += scores.indexOf(best) + 1;
      const found = gap[next - 1] as Word;
      const isRunOn =
        end > from && part.marks[word.at - 1] === part.marks[word.at] && !text.slice(end, found.at).trim();
      if (isRunOn) marks.fill(part.marks[word.at], end, found.at);
      for (let i = 0; i < found.text.length; i++)
        marks[found.at + i] = part.marks[word.at + Math.min(i, word.text.length - 1)];
      end = found.at + found.text.length;
    });
    return end;
  }

  const shown = parts.filter(({ mayBeHidden }) => !mayBeHidden);
  let cursor = 0;
  const places = shown.map((part) => {
    const place = placeWhole(part, cursor);
    cursor = place?.[1] ?? cursor;
    return place;
  });
  cursor = 0;
  shown.forEach((part, index) => {
    const next = (): number | undefined =>
      places.find((place, at) => at > index && place && place[1] > place[0])?.[0];
    const end = places[index]?.[1] ?? placeWords(part, cursor, next() ?? text.length);
    // It may also have been moved.
    if (end === cursor && !places[index]) placeWhole(part, 0);
    cursor = Math.max(cursor, end);
  });
  for (const part of parts) if (part.mayBeHidden) placeWhole(part, 0);
  return marks;
}

/** 2 for the same word, 1 for another form of it, such as "a" and "an" or "wolf" and "wolves". */
function likeness({ text }: Word, other: Word | undefined): number {
  if (!other) return 0;
  if (text === other.text) return 2;
  const stem = text.slice(0, Math.max(text.length - 2, 3));
  return other.text.startsWith(stem) && other.text.length <= text.length * 2 ? 1 : 0;
}

function wordsOf(text: string, offset: number): Word[] {
  return Array.from(text.matchAll(/[\p{L}\p{M}\p{N}]+/gu), (match) => ({
    text: match[0],
    at: offset + match.index,
  }));
}

/** Small letters, at the same offsets. */
function fold(text: string): string {
  return Array.from(text, (each) =>
    each.toLowerCase().length === each.length ? each.toLowerCase() : each,
  ).join('');
}

function letters(text: string): string {
  return fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}
