// A catalogue cut into its entries as they are written, so that an update can leave most of it alone.

export interface WrittenEntry {
  /** From its first comment to its last quote. */
  text: string;
  comments: string[];
  /** Its keywords and strings, with no `#~`. */
  body: string;
  /** Missing for the header, for an entry with a plural or a context, and for comments at the end. */
  id: string | undefined;
  /** The end of `body`, from `msgstr` on. */
  translation: string;
  isObsolete: boolean;
}

const STRINGS = String.raw`((?:\s*"(?:[^"\\\n]|\\[^])*")+)`;
const SINGULAR = new RegExp(String.raw`^\s*msgid${STRINGS}\s*(msgstr[^]*)$`);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '' };

/** The catalogue has no syntax error. */
export function splitEntries(text: string): WrittenEntry[] {
  const groups: string[][] = [[]];
  let hasTranslation = false;
  for (const line of text.split('\n')) {
    const code = withoutTilde(line);
    if (hasTranslation && /^\s*(?:#|msgid|msgctxt|domain)/.test(code)) {
      groups.push([]);
      hasTranslation = false;
    }
    hasTranslation ||= /^\s*(?:msgid\s*".*"\s*)?msgstr/.test(code);
    groups.at(-1)?.push(line);
  }
  return groups.map(readEntry).filter((entry) => entry.text);
}

function withoutTilde(line: string): string {
  return line.replace(/^#~(?=\|)/, '#').replace(/^#~ ?/, '');
}

function readEntry(lines: string[]): WrittenEntry {
  const code = lines.map(withoutTilde).filter((line) => line.trim());
  const isComment = (line: string): boolean => line.trimStart().startsWith('#');
  const body = code.filter((line) => !isComment(line)).join('\n');
  const [, id = '', translation = ''] = SINGULAR.exec(body) ?? [];
  return {
    text: lines.join('\n').trim(),
    comments: code.filter(isComment).map((line) => line.trim()),
    body,
    id: unquote(id) || undefined,
    translation,
    isObsolete: lines.some((line) => /^#~\s*msgid/.test(line)),
  };
}

export function unquote(strings: string): string {
  return [...strings.matchAll(/"((?:[^"\\\n]|\\[\s\S])*)"/g)]
    .map(([, inside = '']) =>
      inside.replace(/\\([0-7]{1,3}|[\s\S])/g, (_, sign: string) =>
        /[0-7]/.test(sign) ? String.fromCharCode(Number.parseInt(sign, 8)) : (ESCAPES[sign] ?? sign),
      ),
    )
    .join('');
}
