// PCRE, as a RegExp with the u flag.

import { figure } from '../../../limits.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { escapeRegExp } from '../../../source/escape-regexp.js';
import type { Place } from '../../../source/source-file.js';

const ESCAPE = String.raw`\\Q.*?(?:\\E|$)|\\[xpP]\{[^{}]*\}|\\[pP].|\\x[\da-fA-F]{0,2}|\\.`;
const SET = String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*?(?:\]|\\?$)`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|${SET}|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?(?:P?<[=!]?|.)|\(\*|(?:[*+?]|\{\d+(?:,\d*)?\})\+?|.`,
  'gsu',
);
const SET_TOKEN = new RegExp(String.raw`${ESCAPE}|\[:\^?\w+:\]|.`, 'gsu');

/** Engines take a much longer one, and then fail as they first run it. */
const LONGEST = 5000;

const SPACES = String.raw`\t\p{Zs}`;
const BREAKS = String.raw`\n-\r\x85\u2028\u2029`;
const ANYWHERE = new Map([
  ['\\a', '\\x07'],
  ['\\e', '\\x1b'],
  ['\\E', ''],
]);
const IN_SET = new Map(
  Object.entries({
    '\\h': SPACES,
    '\\v': BREAKS,
    '[': '\\[',
    ']': '\\]',
    '[:alnum:]': 'A-Za-z0-9',
    '[:alpha:]': 'A-Za-z',
    '[:ascii:]': '\\x00-\\x7f',
    '[:blank:]': ' \\t',
    '[:cntrl:]': '\\x00-\\x1f\\x7f',
    '[:digit:]': '\\d',
    '[:graph:]': '!-~',
    '[:lower:]': 'a-z',
    '[:print:]': ' -~',
    '[:punct:]': '!-/:-@\\[-`{-~',
    '[:space:]': ' \\t-\\r',
    '[:upper:]': 'A-Z',
    '[:word:]': '\\w',
    '[:xdigit:]': '\\dA-Fa-f',
  }),
);
const OUTSIDE_SET = new Map(
  Object.entries({
    '\\A': '(?<![^])',
    '\\z': '(?![^])',
    '\\Z': '(?=\\n?(?![^]))',
    '\\h': `[${SPACES}]`,
    '\\H': `[^${SPACES}]`,
    '\\v': `[${BREAKS}]`,
    '\\V': `[^${BREAKS}]`,
    '\\N': '[^\\n]',
    '\\R': `(?:\\r\\n|[${BREAKS}])`,
    '(?P<': '(?<',
    '{': '\\{',
    '}': '\\}',
    ']': '\\]',
  }),
);
/** Refused by name, since some engines do take a few of these, and a module has to run in all. */
const LACKING = /^(?:\(\?[^:=!<]|\(\*|[*+?{].*\+$|\\[CGKXgo]|\[:)/s;

/** After an error, it gives a pattern that matches anything. */
export function readPattern(pcre: string, place: Place, reporter: Reporter): RegExp {
  if (/^\/\^.*\/[a-z]*$/.test(pcre)) {
    reporter.warning('suspicious-pattern', place, 'A pattern has no slashes around it, so these are text.');
  }
  const [start = '', flags = ''] = /^\(\?([ims]+)\)/.exec(pcre) ?? [];
  try {
    if (pcre.length > LONGEST)
      throw new Error(`It is longer than the limit of ${figure(LONGEST)} characters`);
    return new RegExp(pcre.slice(start.length).replace(TOKEN, translate), `${[...new Set(flags)].join('')}u`);
  } catch (error) {
    const reason = (error as Error).message.replace(/^Invalid regular expression: .*: /s, '');
    reporter.error('bad-pattern', place, `This pattern cannot be used: ${reason}.`);
    return /(?:)/u;
  }
}

function translate(token: string): string {
  if (token.startsWith('(?#')) return '';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (!token.startsWith('[')) return OUTSIDE_SET.get(token) ?? translateShared(token);
  if (token.length < 3 || !token.endsWith(']')) throw new Error('A [ is not closed');
  const members = token.slice(1, -1).match(SET_TOKEN) ?? [];
  const isClass = (member = ''): boolean => /^(?:\\[dDwWsShvpP]|\[:)/.test(member);
  const translated = members.map((member, i) =>
    // Beside a class, PCRE takes a dash as itself.
    member === '-' && (isClass(members[i - 1]) || isClass(members[i + 1]))
      ? '\\-'
      : (IN_SET.get(member) ?? translateShared(member)),
  );
  return `[${translated.join('')}]`;
}

function translateShared(token: string): string {
  if (LACKING.test(token) && token !== '(?P<') throw new Error(`JavaScript has nothing like PCRE's ${token}`);
  if (token.startsWith('\\Q'))
    return escapeRegExp(token.slice(2).replace(/\\E$/, '')).replaceAll('-', '\\x2d');
  if (token.startsWith('\\x')) return `\\u{${token.slice(2).replace(/[{}]/g, '') || '0'}}`;
  if (/^\\[pP]/.test(token)) return translateProperty(token);
  // With the u flag, only the characters that need an escape may have one.
  if (/^\\[^A-Za-z0-9^$\\.*+?()[\]{}|]/.test(token)) return `\\u{${token.codePointAt(1)?.toString(16)}}`;
  return ANYWHERE.get(token) ?? token;
}

function translateProperty(token: string): string {
  const name = token.slice(2).replace(/[{}^]/g, '').replace('L&', 'LC');
  const isNegated = (token[1] === 'P') !== token.includes('^');
  const isScript = name.length > 2 && !/^(?:Any|ASCII|Alphabetic|Emoji.*|.*=.*)$/.test(name);
  return `\\${isNegated ? 'P' : 'p'}{${isScript ? 'Script=' : ''}${name}}`;
}

/** Whether a match is sure to end soon. The compiler runs no other, since backtracking can take for ever. */
export function isQuickToTest({ source }: RegExp, text: string): boolean {
  const bare = source
    .replace(/\\[pPu]\{[^}]*\}|\\./gs, 'x')
    .replace(/\[[^\]]*\]/g, 'x')
    .replaceAll('(?', '(');
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const ways = (text.length + 1) ** (1 + count(/[*+{]/g)) * 2 ** count(/[|?]/g);
  return !/\)[*+{]/.test(bare) && ways <= 1e6;
}
