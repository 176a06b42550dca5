/** What to say of a line that came along when a grammar was pasted, or that belongs to another kind of file. */
export function explainPasted(text: string, offset: number): string | undefined {
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const rest = text.slice(start, start + 200);
  if (/^[ \t]*```/.test(rest))
    return 'This ``` is a fence of Markdown, and no part of the grammar. Delete its line.';
  if (rest.startsWith('{\\rtf')) return 'This file is rich text (RTF). Save it as plain text.';
  if (/^(?:<{7}|>{7}) |^={7}$/m.exec(rest)?.index === 0)
    return 'This line marks a conflict of a merge. Keep one side, and delete the marks.';
  return undefined;
}

/** Whether an object of JSON starts there, or a member of one. */
export function startsJson(text: string, offset: number): boolean {
  return /^(?:\[\s*)?\{\s*"[^"\n]*"\s*:|^"[^"\n]*"\s*:\s*["[]/.test(text.slice(offset, offset + 400));
}

export function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
