import type { Reporter } from '../../../source/diagnostics.js';
import { partAt, textAt } from '../../../source/embedded.js';
import { explainLookalike, lookalikeFix } from '../../../source/lookalikes.js';
import type { Option, Production } from '../ast.js';

/** Each finds, in an unquoted text, a look-alike that stands just where its ASCII twin would be syntax. */
const LIKELY_SYNTAX = [
  /^[“”„‘‚«»‹「『](?=.*[“”‘’«»›」』] *[\d.]+$)/,
  /^[\u00a0\u3000]/,
  /｜/,
  /｛(?=[\w.]+｝)/,
];

/** What stands between braces as plain text, though it was likely meant as more. */
const LIKELY_EXPANSIONS: [RegExp, string][] = [
  [/\n/, 'This { is closed only on a later line, so all between is plain text. Is a } missing?'],
  [/^-?\d+ *(?:-|\.\.) *-?\d+$|^\d*d\d+[-+* \d]+$/, explainInlineNumber('TEXT')],
  [
    /^(?:if|else|elif)\b/,
    'This is plain text. A condition follows a quoted option, as in {= "Hail" if FAME > 50 | "Halt" else}.',
  ],
  [/[^\s|] ?\| ?[^\s|]/, 'This is plain text. A choice inside a text starts with =, as in {= a | b}.'],
  [
    /^(?: +[\w.]+ *|[\w.]+ +)$/,
    'With the spaces, this is plain text and not the name of a rule or a context key.',
  ],
  [
    /^(?=.*\p{L})[\p{L}\p{M}\p{N}_.-]+$/u,
    'This is the plain text TEXT, since the name of a rule or a context key is made of ASCII letters, digits, _ and dots.',
  ],
];

export function explainInlineNumber(text: string): string {
  return `This is the plain text ${text}. For a number, write a rule such as @number N = 1..6 or @number N = 2d6, and here {N}.`;
}

/** A comment as other languages write it, after a text. */
const FOREIGN_COMMENT = / (?:\/\/|\/\*|#) +\p{L}/u;

/** An equals sign, or anything but printable ASCII. */
const MAY_BE_A_SLIP = /[^ -<>-~]/;

/** Nearly anything is a valid text, so these slips can only be warned of. */
export function reportSuspiciousText({ options, gsubs }: Production, reporter: Reporter): void {
  for (const option of options) {
    if (option.quoted) reportApostrophes(option, reporter);
    else reportUnquoted(option, reporter);
    for (const part of option.parts) {
      if (typeof part === 'string' || part.kind !== 'verbatim') continue;
      const message =
        explainNearName(part.text) ?? LIKELY_EXPANSIONS.find(([pattern]) => pattern.test(part.text))?.[1];
      if (message)
        reporter.warning(
          'suspicious-text',
          part.place,
          message.replace('TEXT', part.text),
          lookalikeFix(part.text, part.text.search(/[^ -~]/)),
        );
    }
  }
  reportBareWeights(options, reporter);
  for (const { pattern, patternPlace, replacement, replacementPlace } of gsubs) {
    const slip = findPatternSlip(pattern);
    if (slip) reporter.warning('suspicious-text', patternPlace, slip);
    if (/(?<!%)\(/.test(pattern) && /\$[1-9]/.test(replacement) && !replacement.includes('%')) {
      reporter.warning(
        'suspicious-text',
        replacementPlace,
        'In a replacement $ is plain text, and a capture is written %1.',
      );
    }
  }
}

/** A name with a character in it that cannot be seen, or that only looks like ASCII. */
function explainNearName(text: string): string | undefined {
  const odd = /^[\w.]*([^ -~])[\w.]*$/u.exec(text)?.[1];
  const lookalike = odd && text.length > 2 && explainLookalike(odd);
  return lookalike ? `${lookalike} With it, this is plain text and not a name.` : undefined;
}

/** `'Tis cold | Keep movin'` is one quoted text. */
function reportApostrophes({ place, parts }: Option, reporter: Reporter): void {
  if (!parts.some((part) => typeof part === 'string' && /[|\n]/.test(part))) return;
  if (!/^'\p{L}[^"]*(?: \||\| |\n)[^"]*\p{L}'\s*$/u.test(textAt(place))) return;
  const message = `This ' and the next one pair up as quotes, so all between them is one text. If they are apostrophes, put each text in double quotes.`;
  reporter.warning('suspicious-text', partAt(place, 0), message);
}

/** The habits of regular expressions, and of plain search. */
function findPatternSlip(pattern: string): string | undefined {
  if (/\\[dws]/i.test(pattern))
    return 'In a Lua pattern \\ is plain text, and a class is written %d, %w or %s.';
  const sign = pattern.includes('%') ? undefined : /\\([$.?*+^()[\]-])/.exec(pattern)?.[1];
  if (sign) return `In a Lua pattern \\ is plain text. For the character ${sign}, write %${sign}.`;
  const bare = pattern.replace(/%b..|%.|\[\^?\]?(?:%.|[^\]])*\]/gsu, '.');
  if (/\p{L}-\p{L}/u.test(bare))
    return 'In a Lua pattern - repeats what is before it. For a hyphen, write %-.';
  if (/\(\p{L}+(?:\|\p{L}+)+\)/u.test(bare))
    return 'In a Lua pattern | is plain text. Give each word a gsub of its own.';
  return undefined;
}

/** `ash 9 | oak 2`, but neither `room 1 | room 2` nor `Apollo 11 | Voyager 2`. */
function reportBareWeights(options: Option[], reporter: Reporter): void {
  const numbered = options.filter(({ parts, quoted }) => {
    const last = parts.at(-1);
    return !quoted && typeof last === 'string' && /(?:^|[^ ]) +\d{1,3}(?:\.\d+)?$/.test(last.slice(-20));
  });
  const stems = new Set(numbered.map(({ place }) => /^\S{0,40}/.exec(textAt(place))?.[0] ?? ''));
  const [first] = numbered;
  if (!first || stems.size < Math.max(2, numbered.length, options.length / 2)) return;
  if ([...stems].some((stem) => /^[\p{Lu}\d]/u.test(stem))) return;
  const message = 'The numbers after these options are text. A weight follows a quoted text, as in "ash" 9.';
  reporter.warning('suspicious-text', first.place, message);
}

function reportUnquoted({ parts, place }: Option, reporter: Reporter): void {
  if (parts.some((part) => typeof part === 'string' && FOREIGN_COMMENT.test(part))) {
    const message =
      'This is part of the text. A comment is written {* like this }. If it is meant as text, put the option in quotes.';
    reporter.warning('suspicious-text', partAt(place, textAt(place).search(FOREIGN_COMMENT) + 1), message);
  }
  const first = parts[0];
  if (typeof first !== 'string' || !MAY_BE_A_SLIP.test(first)) return;
  if (textAt(partAt(place, -1, 1)) === '\n' && /^[\w.]+ :?= /.test(first)) {
    const message = 'This line is read as an option of the rule above, whose last line ends in an operator.';
    reporter.warning('suspicious-text', place, message);
  }
  for (const pattern of LIKELY_SYNTAX) {
    const match = pattern.exec(first);
    if (!match) continue;
    const message = `${explainLookalike(match[0])} If it is meant as text, put the option in quotes.`;
    reporter.warning(
      'suspicious-text',
      partAt(place, match.index),
      message,
      lookalikeFix(first, match.index),
    );
  }
}
