// How a hover is written. A grammar's text stays text: it must not become a link, an image or a heading.

import type { MarkupKind } from 'vscode-languageserver';
import { printable } from '../../compiler/tools.js';

export interface Markup {
  kind: MarkupKind;
  /** Each shows at most so many characters, on one line. */
  text(text: string, most: number): string;
  code(text: string, most?: number): string;
  rule: string;
  lineBreak: string;
}

function cut(text: string, most = 200): string {
  const characters = [...text];
  const shown = characters
    .slice(0, most)
    .join('')
    .replace(/[\n\u2028\u2029]/g, ' ↵ ');
  return printable(shown) + (characters.length > most ? '…' : '');
}

function code(whole: string, most?: number): string {
  const text = cut(whole, most);
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 || text === '' ? `${fence} ${text || '""'} ${fence}` : fence + text + fence;
}

function escaped(text: string, most: number): string {
  // No escape keeps every renderer from making a link of an address.
  if (/:\/\/|www\.|\S@\S/i.test(text)) return code(text, most);
  return cut(text, most)
    .trim()
    .replace(/[\\`*_[\]<>&~$]|^[-+#]|(?<=^\d+)[.)]/g, '\\$&');
}

export const MARKDOWN: Markup = { kind: 'markdown', text: escaped, code, rule: '---', lineBreak: '  \n' };
export const PLAIN_TEXT: Markup = { kind: 'plaintext', text: cut, code: cut, rule: '', lineBreak: '\n' };
