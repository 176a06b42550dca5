// The header of a gettext catalogue, which has to be read before the rest can be decoded.

/** An entry with no `msgid`. One that has a `msgctxt`, which is then the first group, is no header. */
const BLANK_ENTRY =
  /^[ \t]*(msgctxt(?:\s*"(?:[^"\\\n]|\\.)*")+\s*)?msgid\s*""\s*msgstr((?:\s*"(?:[^"\\\n]|\\.)*")+)/gm;

/** What `TextDecoder` would take for something else. `CHARSET` is a template's blank. */
const AS_UTF8 = ['charset', 'ascii', 'us-ascii', 'ansi_x3.4-1968'];

function headerStrings(text: string): string {
  for (const [, context, strings = ''] of text.matchAll(BLANK_ENTRY)) if (!context) return strings;
  return '';
}

export function isCatalogue(filename: string): boolean {
  return /\.po$/i.test(filename);
}

/** A field's value, unless it is missing or blank. */
export function headerField(
  text: string,
  name: 'Content-Type' | 'Language' | 'Language-Team',
): string | undefined {
  const fields = headerStrings(text)
    .trim()
    .slice(1, -1)
    .replace(/(?<!\\)"\s*"/g, '')
    .split('\\n');
  const field = fields.find((each) => each.trimStart().toLowerCase().startsWith(`${name.toLowerCase()}:`));
  return field?.slice(field.indexOf(':') + 1).trim() || undefined;
}

/** The label of the encoding that the header names. */
export function charsetOf(text: string): string | undefined {
  const charset = /charset=\s*([\w.:-]+)/i.exec(headerField(text, 'Content-Type') ?? '')?.[1]?.toLowerCase();
  return charset && (AS_UTF8.includes(charset) ? 'utf-8' : charset);
}

/** The id of the locale that a catalogue's path gives: `de.po`, or `de/LC_MESSAGES/game.po`. */
export function idInPath(filename: string): string {
  return /([^/\\]*)(?:[/\\]LC_MESSAGES[/\\][^/\\]*)?\.po$/i.exec(filename)?.[1] ?? '';
}
