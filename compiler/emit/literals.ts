// The only ways from a grammar's text into emitted code. Each escapes whatever could end its literal, close a
// <script> element, or be taken for a directive by a tool that scans the module as text.

import { describePlace, type Place } from '../source/source-file.js';
import { type Code, join, js, type Token } from './code.js';
import { sharedByName } from './sharing.js';

const LINE_WIDTH = 100;
const UNSAFE_ANYWHERE =
  /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]|<(?=\/?script|!--)|(?<=source(?:Mapping)?URL)=/giu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t' };
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

const token = (text: string): Token => ({ kind: 'token', text }) as Token;
const plainToken = sharedByName((value: number | boolean) => token(String(value)));

function escapeUnsafe(text: string, escapeOther: (hex: string) => string = (hex) => `\\u${hex}`): string {
  return text.replace(
    UNSAFE_ANYWHERE,
    (character) =>
      SHORT_ESCAPES[character] ?? escapeOther(character.charCodeAt(0).toString(16).padStart(4, '0')),
  );
}

export function quote(text: string): string {
  if (/^[\w ,.!?-]*$/.test(text)) return `'${text}'`;
  return `'${escapeUnsafe(text.replace(/['\\]/g, '\\$&'))}'`;
}

export function literal(value: string | number | boolean): Code {
  return typeof value === 'string' ? token(quote(value)) : plainToken(value);
}

/** A place as a string, for the message of an error at call time. */
export function placeText(place: Place): Code {
  return literal(describePlace(place));
}

/** An array literal, wrapped to fit the page. */
export function arrayLiteral(values: readonly (string | number)[]): Code {
  const rows: string[] = [];
  let row = '';
  for (const value of values) {
    const item = typeof value === 'string' ? quote(value) : String(value);
    if (row && row.length + item.length > LINE_WIDTH) {
      rows.push(row);
      row = '';
    }
    row += row ? `, ${item}` : item;
  }
  if (rows.length === 0) return token(`[${row}]`);
  return js`[
    ${join([...rows, row].map(token), js`,\n`)},
  ]`;
}

/** `source` must be a valid expression; `escapeRegExp` makes one of plain text. */
export function regExpLiteral(source: string, flags = ''): Code {
  // In a lookbehind, escaping the < would break the syntax, so the dash after it is escaped in its place.
  const escaped = new RegExp(source, flags).source.replaceAll('(?<!--', '(?<!\\x2d-');
  // Two lone surrogates stay apart only in braces.
  return token(
    `/${escapeUnsafe(escaped, (hex) => (flags.includes('u') ? `\\u{${hex}}` : `\\u${hex}`))}/${flags}`,
  );
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A name as it is, in any alphabet. */
export function identifier(name: string): Code {
  if (!isAnyIdentifier(name)) throw new Error(`${JSON.stringify(name)} is not an identifier.`);
  return token(name);
}

export function isAnyIdentifier(name: string): boolean {
  return isIdentifier(name) || /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** `object.key` or `object['the key']`; with `optional`, `object?.key`. */
export function member(object: Code, key: string, { optional = false } = {}): Code {
  if (isIdentifier(key)) return optional ? js`${object}?.${token(key)}` : js`${object}.${token(key)}`;
  return optional ? js`${object}?.[${literal(key)}]` : js`${object}[${literal(key)}]`;
}

/** A key in an object literal or an object type. */
export function propertyKey(key: string): Code {
  // Written plainly, this one would set the object's prototype.
  if (key === '__proto__') return js`['__proto__']`;
  return isIdentifier(key) ? token(key) : literal(key);
}

/** One line of text that is safe inside either kind of comment. */
export function commentText(text: string): string {
  return escapeUnsafe(text)
    .replaceAll('*/', '*\\/')
    .replace(/[@#](?=__|ts-|jsx|license|preserve|vite)/g, '$&\\');
}

export function docComment(doc: string): Code {
  const rows = doc.split('\n').map(commentText);
  if (rows.length === 1) return token(`/** ${rows[0]} */`);
  return token(['/**', ...rows.map((row) => ` * ${row}`.trimEnd()), ' */'].join('\n'));
}

export function objectLiteral(entries: readonly (readonly [string, Code])[]): Code {
  if (entries.length === 0) return js`{}`;
  return js`{ ${join(entries.map(([name, code]) => js`${propertyKey(name)}: ${code}`))} }`;
}
