import { relative, sep } from 'node:path';
import { TEMPLATE_MARK } from '../compiler/node/index.js';
import type { TemplateEntry } from '../compiler/tools.js';
import { positionOf } from '../compiler/tools.js';

/** gettext's blanks, which its tools fill in. There is no date, so the same rules give the same bytes. */
const HEADER = `Project-Id-Version: PACKAGE VERSION
PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE
Last-Translator: FULL NAME <EMAIL@ADDRESS>
Language-Team: LANGUAGE <LL@li.org>
Language: 
MIME-Version: 1.0
Content-Type: text/plain; charset=UTF-8
Content-Transfer-Encoding: 8bit
`;

/** A `.pot` file. Rules of the same text share an entry, since gettext allows a `msgid` only once. */
export function gettextTemplate(messages: readonly TemplateEntry[]): string {
  const byText = new Map<string, TemplateEntry[]>();
  for (const message of messages) byText.set(message.text, [...(byText.get(message.text) ?? []), message]);
  const header = [TEMPLATE_MARK, '#, fuzzy', 'msgid ""', `msgstr ${quote(HEADER)}`];
  return [header, ...[...byText].map(([text, all]) => entry(text, all))]
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function entry(text: string, all: TemplateEntry[]): string[] {
  const comments = new Set(all.map(({ comment }) => comment.join('\n')).filter(Boolean));
  // A file that is read alone takes the rules of the file that imports it for keys.
  const keys = all.map(({ keys }) => keys).reduce((common, own) => common.filter((key) => own.includes(key)));
  const notes = [...comments].flatMap((comment) => comment.split('\n'));
  if (keys.length > 0) notes.push(`The program supplies ${keys.map((key) => `{${key}}`).join(', ')}.`);
  return [
    ...notes.map((note) => `#. ${note}`.trimEnd()),
    ...new Set(all.map(reference)),
    `msgid ${quote(text)}`,
    'msgstr ""',
  ];
}

function reference({ place }: TemplateEntry): string {
  const path = relative('.', place.file.filename).replaceAll(sep, '/').replaceAll('\n', ' ');
  // Spaces part one reference from the next, except between these two marks.
  return `#: ${/\s/.test(path) ? `\u2068${path}\u2069` : path}:${positionOf(place).line}`;
}

function quote(text: string): string {
  const escaped = (line: string): string =>
    line.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, (sign) =>
      /["\\\n\t]/.test(sign)
        ? JSON.stringify(sign).slice(1, -1)
        : `\\${sign.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  const lines = text.split(/(?<=\n)/);
  return (lines.length > 1 ? ['', ...lines] : lines).map((line) => `"${escaped(line)}"`).join('\n');
}
