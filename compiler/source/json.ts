import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../limits.js';
import type { Reporter } from './diagnostics.js';
import { explainLookalike, lookalikeFix } from './lookalikes.js';
import { explainPasted } from './pasted.js';
import type { Place, SourceFile } from './source-file.js';
import { partOf, placeAt, startOf } from './source-file.js';

/** JSON with places. An object keeps its members in the written order, repeated names included. */
export type Json = JsonString | JsonArray | JsonObject | JsonNumber | JsonOther;

export interface JsonString {
  kind: 'string';
  value: string;
  place: Place;
}

interface JsonOther {
  kind: 'other';
  value: boolean | null;
  place: Place;
}

interface JsonNumber {
  kind: 'number';
  value: number;
  place: Place;
}

interface JsonArray {
  kind: 'array';
  items: Json[];
  place: Place;
}

export interface JsonObject {
  kind: 'object';
  members: { name: JsonString; value: Json }[];
  place: Place;
}

interface Fault {
  fault: keyof typeof MESSAGES | 'TooDeep';
  place: Place;
}

const MOST_ERRORS = 100;
/** Each costs a pass over the file. */
const MOST_MENDED = 20;
/** The group is set for a sound escape. The library leaves any other out of a string's value. */
const ESCAPE = /\\(?:(["\\/bfnrt]|u[\dA-Fa-f]{4})|u[\dA-Fa-f]*|.)/gsu;

const MESSAGES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'This is not JSON. Names and texts stand in double quotes.',
  InvalidNumberFormat: 'This is not a JSON number.',
  PropertyNameExpected: 'Expected a name in double quotes.',
  ValueExpected: 'Expected a JSON value.',
  ColonExpected: 'Expected a colon.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected a closing }.',
  CloseBracketExpected: 'Expected a closing ].',
  EndOfFileExpected: 'Expected the end of the file, which holds one JSON value.',
  InvalidCommentToken: 'A comment cannot stand here.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This string is not closed on its line. Write a line break as \\n.',
  UnexpectedEndOfNumber: 'This number is cut short.',
  InvalidUnicode: 'This string has a \\u without four hexadecimal digits.',
  InvalidEscapeCharacter:
    'This string has a backslash that starts no JSON escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This string holds a control character. Write a tab as \\t.',
  '<unknown ParseErrorCode>': 'This is not JSON.',
};

/** Thrown through the library's parser, which recurses and has no other way to be stopped. */
class Abandoned extends Error {}

/** Parses JSON with comments and trailing commas. After a mistake it gives what it could read, and mutes the file. */
export function parseJson(file: SourceFile, reporter: Reporter): Json | undefined {
  let { text } = file;
  for (let mended = 0; ; mended++) {
    const { json, faults } = read(file, text);
    // After a line break in a string, texts and syntax change places. So that is mended, and the file read again.
    const broken = faults.find(({ fault }) => fault === 'UnexpectedEndOfString');
    const whole = broken && mended < MOST_MENDED && brokenStringAt(text, broken.place.offset);
    if (whole) {
      reportFault(broken.fault, broken.place, reporter);
      text =
        text.slice(0, broken.place.offset) +
        whole.replace(/[\n\t]/g, ' ') +
        text.slice(broken.place.offset + whole.length);
      continue;
    }
    for (const { fault, place } of faults) reportFault(fault, place, reporter);
    if (mended + faults.length > 0) reporter.mute(file);
    return json;
  }
}

/** The string that starts there, if it goes on in later lines and ends where a string may. */
function brokenStringAt(text: string, offset: number): string | undefined {
  return /^"(?:[^"\\]|\\.)*"(?=\s*[,\]}])/.exec(text.slice(offset, offset + 10_000))?.[0];
}

function read(file: SourceFile, text: string): { json: Json | undefined; faults: Fault[] } {
  const faults: Fault[] = [];
  const top: JsonArray = { kind: 'array', items: [], place: startOf(file) };
  const open: (JsonArray | JsonObject)[] = [top];
  const faultyLines = new Set<number>();
  const at = (offset: number, length?: number): Place => placeAt(file, offset, length && offset + length);
  let name: JsonString | undefined;

  function add(value: Json): void {
    const parent = open.at(-1) ?? top;
    if (parent.kind === 'array') parent.items.push(value);
    else if (name) parent.members.push({ name, value });
  }

  function begin(value: JsonArray | JsonObject): void {
    if (open.length > LIMITS.nesting) {
      faults.push({ fault: 'TooDeep', place: value.place });
      throw new Abandoned();
    }
    add(value);
    open.push(value);
  }

  try {
    visit(
      text,
      {
        onArrayBegin: (offset) => begin({ kind: 'array', items: [], place: at(offset) }),
        onObjectBegin: (offset) => begin({ kind: 'object', members: [], place: at(offset) }),
        onArrayEnd: () => open.pop(),
        onObjectEnd: () => open.pop(),
        onObjectProperty(value, offset, length) {
          name = { kind: 'string', value, place: at(offset, length) };
        },
        onLiteralValue: (value: unknown, offset, length) => add(scalar(value, at(offset, length))),
        onError(code, offset, length, line) {
          // What follows a mistake on its line is mostly its echo.
          if (faultyLines.has(line)) return;
          faultyLines.add(line);
          faults.push({ fault: printParseErrorCode(code), place: at(offset, length) });
          if (faultyLines.size === MOST_ERRORS) throw new Abandoned();
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  return { json: top.items[0], faults };
}

function scalar(value: unknown, place: Place): Json {
  if (typeof value === 'string') return { kind: 'string', value, place };
  return typeof value === 'number'
    ? { kind: 'number', value, place }
    : { kind: 'other', value: value as boolean | null, place };
}

function reportFault(fault: Fault['fault'], place: Place, reporter: Reporter): void {
  if (fault === 'TooDeep') {
    reporter.error(
      'nesting-too-deep',
      place,
      `The nesting here is deeper than the limit of ${LIMITS.nesting}.`,
    );
    return;
  }
  const token = place.file.text.slice(place.offset, place.end);
  const bad = fault === 'InvalidEscapeCharacter' && [...token.matchAll(ESCAPE)].find(([, sound]) => !sound);
  if (bad) {
    const message = `${bad[0]} is no JSON escape. Write a backslash as \\\\, as in \\${bad[0]}.`;
    reporter.error('json-syntax', partOf(place, bad.index, bad[0].length), message);
    return;
  }
  // Inside a string, a look-alike is ordinary text, unless it was meant to end the string.
  const index = token.search(token.startsWith('"') ? /[”＂][\s,:\]}]*$/ : /[^ -~]/);
  const lookalike = explainLookalike(token.charAt(index));
  if (lookalike)
    reporter.error(
      'json-syntax',
      partOf(place, index),
      lookalike,
      lookalikeFix(place.file.text, place.offset + index),
    );
  else reporter.error('json-syntax', place, explainPasted(place.file.text, place.offset) ?? MESSAGES[fault]);
}

/** Tells where each stretch of a string's value lies in the file, where an escape takes two or six characters. */
export function placesIn({
  value,
  place: { file, offset: quote },
}: JsonString): (offset: number, end?: number) => Place {
  const sticky = new RegExp(ESCAPE, 'suy');
  function escapeAt(offset: number): RegExpExecArray | null {
    sticky.lastIndex = offset;
    return file.text[offset] === '\\' ? sticky.exec(file.text) : null;
  }
  function pastUnsound(offset: number): number {
    let next = offset;
    for (let found = escapeAt(next); found && !found[1]; found = escapeAt(next)) next += found[0].length;
    return next;
  }

  const offsets = [pastUnsound(quote + 1)];
  function inFile(offset: number): number {
    while (offsets.length <= Math.min(offset, value.length)) {
      const last = offsets.at(-1) as number;
      offsets.push(pastUnsound(last + (escapeAt(last)?.[0].length ?? 1)));
    }
    return Math.min(offsets[Math.min(offset, value.length)] as number, file.text.length);
  }
  return (offset, end = offset + 1) => ({ file, offset: inFile(offset), end: inFile(end) });
}

/** The place of a string's value, without its quotes. */
export function insideOf({ place }: JsonString): Place {
  return { ...place, offset: place.offset + 1, end: Math.max(place.offset + 1, place.end - 1) };
}
