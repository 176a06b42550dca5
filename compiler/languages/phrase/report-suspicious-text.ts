import type { Reporter } from '../../source/diagnostics.js';
import { explainLookalike } from '../../source/lookalikes.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Option, Production } from './ast.js';

/** Each finds, in an unquoted text, a look-alike that stands just where its ASCII twin would be syntax. */
const LIKELY_SYNTAX = [/^[“‘](?=.*[”’] *[\d.]+$)/, /^[\u00a0\u3000]/, /｜/, /｛(?=[\w.]+｝)/];

/** What stands between braces as plain text, though it was likely meant as more. */
const LIKELY_EXPANSIONS: [RegExp, string][] = [
  [/\n/, 'This { is closed only on a later line, so all between is plain text. Is a } missing?'],
  [/[^\s|] ?\| ?[^\s|]/, 'This is plain text. A choice inside a text starts with =, as in {= a | b}.'],
  [
    /^(?: +[\w.]+ *|[\w.]+ +)$/,
    'With the spaces, this is plain text and not the name of a rule or a context key.',
  ],
];

/** An equals sign, or anything but printable ASCII. */
const MAY_BE_A_SLIP = /[^ -<>-~]/;

/** Nearly anything is a valid text, so these slips can only be warned of. */
export function reportSuspiciousText(
  { options, gsubs, place: { file } }: Production,
  reporter: Reporter,
): void {
  for (const option of options) {
    if (!option.quoted) reportUnquoted(option, file, reporter);
    for (const part of option.parts) {
      if (typeof part === 'string' || part.kind !== 'verbatim') continue;
      const message = LIKELY_EXPANSIONS.find(([pattern]) => pattern.test(part.text))?.[1];
      if (message) reporter.warning('suspicious-text', part.place, message);
    }
  }
  for (const { pattern, patternPlace, replacement, replacementPlace } of gsubs) {
    if (/\\[dws]/.test(pattern)) {
      reporter.warning(
        'suspicious-text',
        patternPlace,
        'In a Lua pattern \\ is plain text, and a class is written %d, %w or %s.',
      );
    }
    if (/(?<!%)\(/.test(pattern) && /\$[1-9]/.test(replacement) && !replacement.includes('%')) {
      reporter.warning(
        'suspicious-text',
        replacementPlace,
        'In a replacement $ is plain text, and a capture is written %1.',
      );
    }
  }
}

function reportUnquoted({ parts, offset }: Option, file: SourceFile, reporter: Reporter): void {
  const first = parts[0];
  if (typeof first !== 'string' || !MAY_BE_A_SLIP.test(first)) return;
  if (file.text[offset - 1] === '\n' && /^[\w.]+ :?= /.test(first)) {
    const message = 'This line is read as an option of the rule above, whose last line ends in an operator.';
    reporter.warning('suspicious-text', { file, offset }, message);
  }
  for (const pattern of LIKELY_SYNTAX) {
    const match = pattern.exec(first);
    if (!match) continue;
    const message = `${explainLookalike(match[0])} If it is meant as text, put the option in quotes.`;
    reporter.warning('suspicious-text', { file, offset: offset + match.index }, message);
  }
}
