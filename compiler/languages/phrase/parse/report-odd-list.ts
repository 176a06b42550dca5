import type { Reporter } from '../../../source/diagnostics.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName } from '../../../source/source-file.js';
import type { Option } from '../ast.js';

const wordOf = ({ parts }: Option): string => parts[0] as string;

/** What kind of file it is, where it is not one word or text on each line. */
function findFormat({ filename, text }: SourceFile, lines: string[]): string | undefined {
  const start = text.trimStart();
  if (start.startsWith('{\\rtf')) return 'rich text (RTF), so its codes become words. Save it as plain text';
  if (/^<(?:!doctype|html|\?xml)/i.test(start))
    return 'HTML or XML, so its tags become words. Save it as plain text';
  if (/^[[{]\s*["[{]/.test(start) && /[\]}]$/.test(lines.at(-1) ?? ''))
    return 'JSON, so its brackets, quotes and commas become words. Write one word on each line';
  const parts = /\.[ct]sv$/i.test(filename) ? /[,;\t]|^".*"$/ : /\t/;
  if (lines.filter((line) => parts.test(line)).length > lines.length * 0.8)
    return 'a table, so each whole row becomes a word, the header too. To read its columns, write @table in place of @lines';
  if (lines.length === 1 && /^(?:[^,|.!?]{1,30}[,|]){4}/.test(start))
    return 'one line, which is one option. Write one word on each line';
  if (lines.length > 2 && lines.every((line) => /^(?:[-*•]|\d+[.)])\s/.test(line)))
    return 'a list with bullets or numbers, which become part of the words';
  return undefined;
}

/** Every line of a word list is text, so these slips can only be warned of. */
export function reportOddList(file: SourceFile, words: Option[], reporter: Reporter): void {
  const [first] = words;
  if (!first) return;
  const name = baseName(file.filename);
  const format = findFormat(file, words.slice(0, 100).concat(words.slice(100).slice(-1)).map(wordOf));
  const comment = words.find((word) => /^(?:#+|\/\/) |^\{\*/.test(wordOf(word)));
  if (format) reporter.warning('odd-word-list', first.place, `${name} looks like ${format}.`);
  else if (comment) {
    const message = `A word list has no comments, so a line that starts with ${wordOf(comment).split(' ')[0]} is an option like any other.`;
    reporter.warning('odd-word-list', comment.place, message);
  }
}

export function reportRepeatedCards(words: Option[], reporter: Reporter): void {
  const seen = new Set<string>();
  const repeated = words.filter((word) => seen.size === seen.add(wordOf(word)).size);
  if (!repeated[0]) return;
  const more = repeated.length > 1 ? `, as are ${repeated.length - 1} more` : '';
  const message = `${wordOf(repeated[0])} is in this deck twice${more}, and so comes twice in a round.`;
  reporter.warning('odd-word-list', repeated[0].place, message);
}
