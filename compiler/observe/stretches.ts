import type { Spot } from '../model/observer.js';
import type { Use } from './tracer.js';

/** A stretch of a call's text, from `offset` up to `end`, and the innermost option that made it. */
export interface Stretch {
  offset: number;
  end: number;
  rule: string;
  spot: Spot;
  /** Whether that is another option than the one that the call started with. */
  isInner: boolean;
}

type Maker = Pick<Stretch, 'rule' | 'spot' | 'isInner'>;

/** A gsub may shrink a text that was far too long to follow. */
const LONGEST_FOLLOWED = 20_000;
const TOKEN = /[\p{L}\p{M}\p{N}]+|[\s\S]/gu;

export function toStretches(call: Use): Stretch[] {
  /** The maker of each character of the texts so far, which a remembered pick repeats. */
  const earlier = new Map<string, Maker[]>();

  function makersOf({ site, spot = site.spot, text, children }: Use, outer: Maker | undefined): Maker[] {
    const own = (
      spot ? { rule: site.rule ?? outer?.rule ?? '', spot, isInner: outer !== undefined } : outer
    ) as Maker;
    const parts = children.map((child) => ({ text: child.text, makers: makersOf(child, own) }));
    if (text.length > LONGEST_FOLLOWED) return [];
    const key = `${site.rule}\n${text}`;
    const isRecalled = site.mayRecall && spot === site.spot && parts.length === 0;
    const makers = (isRecalled && (earlier.get(key) ?? earlier.get(text))) || place(text, parts, own);
    earlier.set(key, makers).set(text, makers);
    return makers;
  }

  const stretches: Stretch[] = [];
  const makers = makersOf(call, undefined);
  const [start] = call.children as [Use];
  for (let offset = 0, end = 1; offset < makers.length; end++) {
    if (end < makers.length && makers[end] === makers[offset]) continue;
    const maker = makers[offset] ?? {
      rule: start.site.rule ?? '',
      spot: start.site.spot as Spot,
      isInner: false,
    };
    stretches.push({ ...maker, offset, end });
    offset = end;
  }
  return stretches;
}

interface Part {
  text: string;
  makers: Maker[];
}

/** The parts of a sequence add up to its text, and the last part of an action is its text. Only a rewrite is compared. */
function place(text: string, parts: Part[], own: Maker): Maker[] {
  const last = parts.at(-1);
  if (last?.text === text) return last.makers;
  if (last && parts.length === 1) return compare(text, last, own);
  const makers = Array<Maker>(text.length).fill(own);
  let offset = 0;
  for (const part of parts) {
    const at = text.indexOf(part.text, offset);
    if (at < 0) continue;
    for (const [i, maker] of part.makers.entries()) makers[at + i] = maker;
    offset = at + part.text.length;
  }
  return makers;
}

/** Each word keeps the maker of the same word before, and a changed one takes that of the word which it stands for. */
function compare(text: string, before: Part, own: Maker): Maker[] {
  const tokensOf = (whole: string): { word: string; at: number; length: number }[] =>
    Array.from(whole.matchAll(TOKEN), ({ 0: word, index }) => ({
      word: word.toLowerCase(),
      at: index,
      length: word.length,
    }));
  const [old, now] = [tokensOf(before.text), tokensOf(text)];
  const lost = new Map<string, number>();
  for (const { word } of old) lost.set(word, (lost.get(word) ?? 0) + 1);
  for (const { word } of now) lost.set(word, (lost.get(word) ?? 0) - 1);
  const isWord = (word: string): boolean => /[\p{L}\p{N}]/u.test(word);
  const taken = new Set<object>();
  let next = 0;
  return now.flatMap(({ word, length }) => {
    const here = old[next];
    const isChanged = here && isWord(word) && isWord(here.word) && (lost.get(here.word) as number) > 0;
    const moved = (): number =>
      isWord(word) ? old.findIndex((each) => each.word === word && !taken.has(each)) : -1;
    let index = here?.word === word ? next : moved();
    if (index < 0 && isChanged) index = next;
    const found = old[index];
    if (!found) return Array<Maker>(length).fill(own);
    taken.add(found);
    next = index + 1;
    return Array.from({ length }, (_, i) => before.makers[found.at + Math.min(i, found.length - 1)] ?? own);
  });
}
