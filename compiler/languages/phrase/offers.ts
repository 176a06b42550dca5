// What may follow a quoted text. The rule at the cursor does not parse, so its text is skimmed.

import type { Offer, Wanted } from '../language.js';
import { HEAD } from './head.js';
import { quoteValue, quoteValueInCell } from './quote-value.js';

const HEADS = new RegExp(HEAD, 'gm');
const PIECES = /\{:?=|\{\*[^}]*\}?|\{[^}\n]*\}?|[^\s{}|~"'`]+|\S/g;
const CONDITION_PIECES = /"[^"]*"?|'[^']*'?|`[^`]*`?|[<>]=?|[(),]|[^\s(),<>]+/g;
const QUOTES = ['"', "'", '`'];

const keywords = (...words: string[]): Offer => ({ words, are: 'keyword' });

/** How far an option has got. `quote` is one that is open. */
interface OpenOption {
  stage: 'start' | 'unquoted' | 'quoted' | 'tail';
  quote?: string | undefined;
  tailStart?: number;
}

/** Where the last rule's last option starts, and what follows the quoted text of the innermost open one. */
function skim(text: string): { start: number; tail: string | undefined } | undefined {
  const head = [...text.matchAll(HEADS)].at(-1);
  if (!head) return undefined;
  const body = head.index + head[0].length;
  const outer: OpenOption[] = [];
  let [start, option]: [number, OpenOption] = [body, { stage: 'start' }];
  for (const { 0: piece, index } of text.slice(body).matchAll(PIECES)) {
    const end = body + index + piece.length;
    if (/^\{:?=/.test(piece)) {
      outer.push(option.stage === 'start' ? { stage: 'unquoted' } : option);
      option = { stage: 'start' };
    } else if (option.quote) {
      if (piece === option.quote) option = { stage: 'tail', tailStart: option.tailStart ?? end };
    } else if (piece === '|') {
      option = { stage: 'start' };
      if (outer.length === 0) start = end;
    } else if (piece === '}') {
      option = outer.pop() ?? option;
    } else if (piece === '~') {
      option = { stage: 'unquoted' };
    } else if (option.stage === 'start' && !piece.startsWith('{*')) {
      option = QUOTES.includes(piece) ? { stage: 'quoted', quote: piece } : { stage: 'unquoted' };
    } else if (option.stage === 'tail' && QUOTES.includes(piece) && /[\s,:]/.test(text.charAt(end - 2))) {
      option.quote = piece;
    }
  }
  return { start, tail: option.stage === 'tail' ? text.slice(option.tailStart) : undefined };
}

export function withoutHalfTyped(text: string, offset: number): string {
  const start = skim(text.slice(0, offset))?.start;
  if (start === undefined) return text;
  const [rest = ''] = text.slice(offset).split('\n', 1);
  return `${text.slice(0, start)} ""${/\|\s*$/.test(rest) ? ' |' : ''}${text.slice(offset + rest.length)}`;
}

export function wantedAfter(text: string, isTable: boolean): Wanted | undefined {
  if (isTable) {
    const condition = openConditionCell(text);
    return condition === undefined ? undefined : inCondition(condition, quoteValueInCell);
  }
  const tail = skim(text)?.tail?.replace(/\{\*[^}]*\}/g, ' ');
  if (tail === undefined || tail.includes('{*')) return undefined;
  const rest = tail.replace(/^[ \t\d.]*(?:\((?:"[^"]*"|[^")])*\)[ \t]*)?/, '');
  if (/^if[\s(]/.test(rest)) return inCondition(rest.slice(2), quoteValue);
  if (/^\w*$/.test(rest) && /\s\w*$/.test(tail)) return { word: rest, offers: [keywords('if', 'else')] };
  const word = /^\((?:(?:"[^"]*"|[^",)])*,)*\s*(\w*)$/.exec(rest)?.[1];
  return word === undefined ? undefined : { word, offers: ['fields'] };
}

function inCondition(condition: string, spell: Wanted['spell']): Wanted | undefined {
  const pieces: string[] = condition.match(CONDITION_PIECES) ?? [];
  const last = pieces.at(-1) ?? '';
  const isQuoted = QUOTES.includes(last.charAt(0));
  if (isQuoted && last.length > 1 && condition.endsWith(last.charAt(0))) return undefined;
  const word = (condition.endsWith(last) && !/^[(),<>]/.test(last) && pieces.pop()) || '';

  let expected: 'test' | 'operator' | 'value' | 'number' | 'joiner' = 'test';
  let [subject, depth] = ['', 0];
  for (const piece of pieces) {
    if (piece === '(' || piece === ')') depth += piece === '(' ? 1 : -1;
    if (piece === 'and' || piece === 'or' || piece === '(') expected = 'test';
    else if (piece === 'is' || piece === ',') expected = 'value';
    else if (/^[<>]/.test(piece)) expected = 'number';
    else if (piece === 'not') continue;
    else if (expected === 'test') [subject, expected] = [piece, 'operator'];
    else expected = 'joiner';
  }
  // Outside parentheses, a condition ends with its line.
  if (depth <= 0 && /\n[^)]*$/.test(condition)) return undefined;

  if (expected === 'value') {
    if (isQuoted && word) return { word: word.slice(1), owner: subject, offers: ['values'] };
    const offers: Offer[] = pieces.at(-1) === 'is' ? ['values', keywords('not')] : ['values'];
    return { word, owner: subject, offers, spell };
  }
  if (expected === 'number') return undefined;
  if (expected !== 'test')
    return { word, offers: [expected === 'operator' ? keywords('is', 'and', 'or') : keywords('and', 'or')] };
  const dot = word.lastIndexOf('.');
  return dot > 0
    ? { word: word.slice(dot + 1), owner: word.slice(0, dot), offers: ['fields'] }
    : { word, offers: ['picks', keywords('not')] };
}

/** What has been typed in a table's cell, if that is in the column `if`. */
function openConditionCell(text: string): string | undefined {
  const header = /^(?:.*[\t,;])? *"?text"? *(?:[\t,;].*)?\n/im.exec(text)?.[0] ?? '';
  const separator = ['\t', ',', ';'].find((each) => header.includes(each));
  if (!separator) return undefined;
  const cell = new RegExp(`(?:^|${separator})(?: *"((?:[^"]|"")*)"? *|([^${separator}]*))`, 'g');
  const cellsOf = (line: string): string[] =>
    Array.from(` ${line}`.matchAll(cell), ([, quoted, plain = '']) => quoted ?? plain);
  const row = cellsOf(text.slice(text.lastIndexOf('\n') + 1));
  return cellsOf(header)[row.length - 1]?.trim().toLowerCase() === 'if' ? row.at(-1) : undefined;
}
