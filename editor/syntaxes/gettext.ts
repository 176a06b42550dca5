import { region, type Syntax, token } from '../../compiler/tools.js';

/** A catalogue of phrase's translations. Editors have grammars of their own for it, so only the server uses this. */
export const gettext: Syntax = {
  patterns: [
    token(/#.*/, 'comment'),
    token(/^msg[a-z_]+/, 'keyword'),
    region([/"/], [/"|\n/], [token(/\\./, 'escape')], 'quoted'),
  ],
};

/** A `msgid` or a `msgstr`, with its strings joined and their escapes read. */
export interface Message {
  isTranslation: boolean;
  text: string;
  /** Where each code unit of `text` starts in the file. */
  offsets: number[];
  /** From its first quote to the end of its last string. */
  offset: number;
  end: number;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '' };

/** Unlike the compiler, it takes a catalogue that is being typed, in which a string may not be closed. */
export function messagesIn(catalogue: string): Message[] {
  const messages: Message[] = [];
  const lines = /^[ \t]*(msg\w+(?:\[\d+\])?)?[ \t]*"((?:[^"\\\n]|\\.)*)"?/dgm;
  for (const { 0: line, 1: keyword, 2: inside = '', index, indices } of catalogue.matchAll(lines)) {
    const from = indices?.[2]?.[0] as number;
    if (keyword)
      messages.push({ isTranslation: keyword === 'msgstr', text: '', offsets: [], offset: from - 1, end: 0 });
    const message = messages.at(-1);
    if (!message) continue;
    message.end = index + line.length;
    for (let at = 0; at < inside.length; at++) {
      const offset = from + at;
      const unit = inside[at] === '\\' ? (ESCAPES[inside.charAt(++at)] ?? inside[at]) : inside[at];
      message.text += unit;
      if (unit) message.offsets.push(offset);
    }
  }
  return messages;
}
