import { figure } from '../../../limits.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { partAt } from '../../../source/embedded.js';
import { parseText } from '../../../source/parse.js';
import type { Place } from '../../../source/source-file.js';
import type { Gsub } from '../ast.js';
import parser from './pattern.generated.js';
import type { Pattern } from './pattern.js';

/** Engines refuse very large regular expressions, and only when they first run. */
const LONGEST_PATTERN = 1000;

export interface Substitution {
  pattern: Pattern;
  /** A number is a capture, and 0 the whole match. */
  replacement: (string | number)[];
  count: number;
  ascii: boolean;
  place: Place;
}

/** Parses a gsub's pattern and replacement, or reports what is wrong with them. */
export function parseGsub(gsub: Gsub, ascii: boolean, reporter: Reporter): Substitution | undefined {
  const { patternPlace, count } = gsub;
  if (gsub.pattern.length > LONGEST_PATTERN) {
    const message = `This pattern is longer than the limit of ${figure(LONGEST_PATTERN)} characters.`;
    reporter.error('pattern-too-long', patternPlace, message);
    return undefined;
  }
  const parsed = parseText<Pattern>(
    { parser, text: gsub.pattern, place: (by) => partAt(patternPlace, by) },
    reporter,
  );
  if (!parsed.ok) return undefined;
  const pattern = parsed.tree;
  const captures = pattern.items.filter(({ kind }) => kind === 'open' || kind === 'position').length;
  return {
    pattern,
    replacement: readReplacement(gsub, captures, reporter),
    count,
    ascii,
    place: patternPlace,
  };
}

function readReplacement(gsub: Gsub, captures: number, reporter: Reporter): Substitution['replacement'] {
  return [...gsub.replacement.matchAll(/(?:[^%]|%%)+|%(\d?)/g)].map(({ 0: piece, 1: digit, index }) => {
    if (digit === undefined) return piece.replaceAll('%%', '%');
    const place = partAt(gsub.replacementPlace, index);
    const capture = Number(digit);
    if (digit === '') {
      reporter.error(
        'bad-replacement',
        place,
        'In a replacement, % is followed by a digit, or by another %.',
      );
    } else if (capture > Math.max(captures, 1)) {
      reporter.error('bad-replacement', place, `The pattern has no capture ${capture}.`);
    }
    // Where there are no captures, %1 is the whole match.
    return captures === 0 ? 0 : capture;
  });
}
