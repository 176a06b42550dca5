// The header of a gettext catalogue, which has to be read before the rest can be decoded.

const HEADER = /^[ \t]*msgid\s*""\s*msgstr((?:\s*"(?:[^"\\\n]|\\.)*")+)/m;

/** gettext's names that `TextDecoder` lacks, or takes for something else. `CHARSET` is a template's blank. */
const CHARSETS = new Map([
  ...['charset', 'ascii', 'us-ascii', 'ansi_x3.4-1968'].map((name) => [name, 'utf-8'] as const),
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

export function isCatalogue(filename: string): boolean {
  return /\.po$/i.test(filename);
}

/** A field's value, unless it is missing or blank. */
export function headerField(
  text: string,
  name: 'Content-Type' | 'Language' | 'Language-Team',
): string | undefined {
  const strings = HEADER.exec(text)?.[1] ?? '';
  const fields = strings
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
  return charset && (CHARSETS.get(charset) ?? charset);
}
