/** A catalogue whose first entry is at line 4. An entry is `[msgid, msgstr]`, or its own lines. */
export function catalogue(locale, ...entries) {
  const header = `msgid ""\nmsgstr "Language: ${locale}\\nContent-Type: text/plain; charset=UTF-8\\n"`;
  const written = entries.map((entry) =>
    typeof entry === 'string'
      ? entry
      : `msgid ${JSON.stringify(entry[0])}\nmsgstr ${JSON.stringify(entry[1])}`,
  );
  return { filename: `${locale}.po`, source: `${[header, ...written].join('\n\n')}\n` };
}

export const grammar = (source, filename = 'a.phr') => ({ filename, source });
