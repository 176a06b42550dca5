// A grammar's rules as the entries of a gettext file.

import type { TemplateEntry } from '../model/template.js';
import { remember } from '../remember.js';
import { positionOf } from '../source/source-file.js';

export interface Message {
  id: string;
  /** The comment lines that come from the source: notes, and then references. */
  comments: string[];
  /** The rules that have this text. */
  rules: TemplateEntry[];
}

/** Rules of the same text share a message, since gettext allows a `msgid` only once. */
export function messagesOf(rules: readonly TemplateEntry[], pathOf: (filename: string) => string): Message[] {
  const byText = new Map<string, TemplateEntry[]>();
  for (const rule of rules) remember(byText, rule.text, () => []).push(rule);
  return [...byText].map(([id, all]) => {
    const references = all.map(({ place }) => reference(pathOf(place.file.filename), positionOf(place).line));
    return { id, rules: all, comments: [...notesOf(all), ...new Set(references)] };
  });
}

function notesOf(all: TemplateEntry[]): string[] {
  const comments = new Set(all.map(({ comment }) => comment.join('\n')).filter(Boolean));
  // A file that is read alone takes the rules of the file that imports it for keys.
  const keys = all.map(({ keys }) => keys).reduce((common, own) => common.filter((key) => own.includes(key)));
  const notes = [...comments].flatMap((comment) => comment.split('\n'));
  if (keys.length > 0) notes.push(`The program supplies ${keys.map((key) => `{${key}}`).join(', ')}.`);
  return notes.map((note) => `#. ${note}`.trimEnd());
}

function reference(filename: string, line: number): string {
  const path = filename.replaceAll('\n', ' ');
  // Spaces part one reference from the next, except between these two marks.
  return `#: ${/\s/.test(path) ? `\u2068${path}\u2069` : path}:${line}`;
}

export function blankEntry({ id, comments }: Pick<Message, 'id' | 'comments'>, translation = ''): string {
  return [...comments, `msgid ${quote(id)}`, `msgstr ${quote(translation)}`].join('\n');
}

export function quote(text: string): string {
  const escaped = (line: string): string =>
    line.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, (sign) =>
      /["\\\n\t]/.test(sign)
        ? JSON.stringify(sign).slice(1, -1)
        : `\\${sign.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  const lines = text.split(/(?<=\n)/);
  return (lines.length > 1 ? ['', ...lines] : lines).map((line) => `"${escaped(line)}"`).join('\n');
}
