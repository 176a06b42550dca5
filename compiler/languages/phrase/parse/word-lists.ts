import type { Job } from '../../../model/job.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName, placeAt } from '../../../source/source-file.js';
import { type Assignment, hasMark, type Option } from '../ast.js';
import { reportOddList, reportRepeatedCards } from './report-odd-list.js';
import { readTable } from './tables.js';

/** A line from its first sign to its last. DOS ends a file with Control-Z. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: see above
const TRIMMED_LINE = /[^\s\x1a](?:.*[^\s\x1a])?/g;

/** Gives a `@lines` or `@table` rule the options that its files hold, and adds those files to `lists`. */
export function withWords(
  assignment: Assignment,
  lists: Set<SourceFile>,
  { files, reporter }: Job,
): Assignment {
  const { production } = assignment;
  const isTable = hasMark(assignment, 'table');
  if (!production || !(isTable || hasMark(assignment, 'lines'))) return assignment;
  const [code, mark, example] = isTable
    ? ['bad-table', 'table', 'items.csv']
    : ['bad-word-list', 'lines', 'words.txt'];
  if (isTable && hasMark(assignment, 'lines'))
    reporter.error(
      code,
      assignment.place,
      'A rule reads word lists or tables, not both. Take out @lines or @table.',
    );

  const options = production.options.flatMap(({ parts, weight, fields, guard, place }): Option[] => {
    if (
      weight !== null ||
      fields ||
      guard ||
      parts.length === 0 ||
      parts.some((part) => typeof part !== 'string')
    ) {
      reporter.error(
        code,
        place,
        `Each option of a @${mark} rule is a plain path with no weight, such as "./${example}".`,
      );
      return [];
    }
    const file = files.loadRelative(parts.join(''), place);
    if (!file) return [];
    lists.add(file);
    if (isTable) return readTable(file, reporter);
    const words = wordsIn(file);
    if (words.length === 0)
      reporter.error(code, place, `${baseName(file.filename)} has no words. Write one on each line.`);
    reportOddList(file, words, reporter);
    return words;
  });
  if (!isTable && hasMark(assignment, 'deck')) reportRepeatedCards(options, reporter);
  return {
    ...assignment,
    marks: assignment.marks.filter(({ name }) => name !== mark),
    written: assignment,
    production: options.length > 0 ? { ...production, options } : undefined,
  };
}

function wordsIn(file: SourceFile): Option[] {
  return Array.from(file.text.matchAll(TRIMMED_LINE), ({ 0: word, index }) => ({
    parts: [word],
    weight: null,
    quoted: true,
    place: placeAt(file, index, index + word.length),
  }));
}
