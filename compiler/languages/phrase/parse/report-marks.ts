import type { Reporter } from '../../../source/diagnostics.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Mark, Statement } from '../ast.js';
import { MARKS, SETTINGS } from '../marks.js';

const nearMiss = nearMissFinder([...MARKS, ...SETTINGS]);

/** Reports what parses, but is in the wrong place or is no word of the language. */
export function reportMisplaced(statements: readonly Statement[], reporter: Reporter): void {
  for (const statement of statements) {
    if (statement.kind === 'misplaced-import') {
      const message = 'Inside an assignment this is only a comment. Give it a line of its own.';
      reporter.warning('misplaced-import', statement.place, message);
    } else if ('marks' in statement && statement.marks.length > 0) {
      const faults = statement.marks.filter((mark) => reportMark(mark, statement.marks, reporter));
      if (statement.kind === 'assignment' || faults.length > 0) continue;
      const { name, place } = statement.marks.at(-1) as Mark;
      const message = `@${name} marks nothing. Put it before the name of a rule, on the same line: @${name} NAME = …`;
      reporter.error('misplaced-mark', place, message);
    }
  }
}

/** Tells whether the mark is a mistake. */
function reportMark(mark: Mark, all: readonly Mark[], reporter: Reporter): boolean {
  const { name, place } = mark;
  const word = `@${name}`;
  if (SETTINGS.includes(word)) {
    reporter.error(
      'misplaced-mark',
      place,
      `${word} holds for the whole file, and stands on a line of its own.`,
    );
  } else if (name === 'import') {
    reporter.error('unknown-mark', place, 'An import is written {* @import "./file.phr" }.');
  } else if (!MARKS.includes(word)) {
    const fix = suggestion(word, nearMiss(word));
    const hint = fix ? '' : ` The marks are ${MARKS.join(', ')}, and the settings ${SETTINGS.join(', ')}.`;
    reporter.error('unknown-mark', place, `There is no mark ${word}.${hint}`, fix);
  } else if (all.find((each) => each.name === name) !== mark) {
    reporter.error('duplicate-mark', place, `${word} is given twice. Once is enough.`);
  } else return false;
  return true;
}
