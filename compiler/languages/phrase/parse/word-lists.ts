import type { Job } from '../../../model/job.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName, placeAt } from '../../../source/source-file.js';
import { type Assignment, hasMark, type Option } from '../ast.js';
import { reportOddList, reportRepeatedCards } from './report-odd-list.js';

/** A line from its first sign to its last. DOS ends a file with Control-Z. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: see above
const TRIMMED_LINE = /[^\s\x1a](?:.*[^\s\x1a])?/g;

/** Gives a `@lines` rule the lines of its files as options, and adds those files to `lists`. */
export function withWords(
  assignment: Assignment,
  lists: Set<SourceFile>,
  { files, reporter }: Job,
): Assignment {
  const { production } = assignment;
  if (!production) return assignment;
  const options = production.options.flatMap(({ parts, weight, place }): Option[] => {
    if (weight !== null || parts.length === 0 || parts.some((part) => typeof part !== 'string')) {
      const message = 'Each option of a @lines rule is a plain path with no weight, such as "./words.txt".';
      reporter.error('bad-word-list', place, message);
      return [];
    }
    const file = files.loadRelative(parts.join(''), place);
    if (!file) return [];
    lists.add(file);
    const words = wordsIn(file);
    if (words.length === 0) {
      reporter.error(
        'bad-word-list',
        place,
        `${baseName(file.filename)} has no words. Write one on each line.`,
      );
    }
    reportOddList(file, words, reporter);
    return words;
  });
  if (hasMark(assignment, 'deck')) reportRepeatedCards(options, reporter);
  const marks = assignment.marks.filter(({ name }) => name !== 'lines');
  return {
    ...assignment,
    marks,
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
