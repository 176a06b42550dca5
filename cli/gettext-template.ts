import { relative, sep } from 'node:path';
import { TEMPLATE_MARK } from '../compiler/node/index.js';
import type { TemplateEntry } from '../compiler/tools.js';
import { blankEntry, messagesOf } from '../compiler/tools.js';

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

/** A `.pot` file. */
export function gettextTemplate(rules: readonly TemplateEntry[]): string {
  const header = blankEntry({ id: '', comments: [TEMPLATE_MARK, '#, fuzzy'] }, HEADER);
  const messages = messagesOf(rules, (filename) => relative('.', filename).replaceAll(sep, '/'));
  return `${[header, ...messages.map((each) => blankEntry(each))].join('\n\n')}\n`;
}
