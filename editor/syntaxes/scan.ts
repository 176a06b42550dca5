// Runs a syntax as TextMate would, so that the server's colours and an editor's own come from one description.

import type { Captures, Pattern, Syntax } from '../../compiler/tools.js';
import { remember } from '../../compiler/tools.js';

/** A later stretch lies over an earlier one. */
export type Paint = (scope: string, offset: number, end: number) => void;

interface Matcher {
  expression: RegExp;
  /** Not there for the end of a region. */
  pattern?: Pattern;
  captures: Captures | undefined;
}

interface Frame {
  scope: string | undefined;
  matchers: Matcher[];
}

const expressions = new Map<string, RegExp>();
const matchersByRegion = new Map<Pattern, Matcher[]>();

function matcher(source: string, captures: Captures | undefined, pattern?: Pattern): Matcher {
  // To Oniguruma, a dot is anything but a line feed.
  const dotted = source.replace(/\\.|\[(?:\\.|[^\]])*\]|\./g, (piece) => (piece === '.' ? '[^\\n]' : piece));
  return { expression: remember(expressions, dotted, () => new RegExp(dotted, 'dgu')), pattern, captures };
}

function matchersIn(region: Pattern, { repository = {} }: Syntax): Matcher[] {
  const expand = (pattern: Pattern): Matcher[] => {
    const { include, match, begin, patterns = [] } = pattern;
    if (include) return expand(repository[include.slice(1)] as Pattern);
    const source = match ?? begin;
    return source
      ? [matcher(source, pattern.captures ?? pattern.beginCaptures, pattern)]
      : patterns.flatMap(expand);
  };
  return remember(matchersByRegion, region, ({ end, endCaptures, patterns = [] }) => [
    ...(end ? [matcher(end, endCaptures)] : []),
    ...patterns.flatMap(expand),
  ]);
}

export function scan(syntax: Syntax, text: string, paint: Paint): void {
  const stack: Frame[] = [{ scope: undefined, matchers: matchersIn(syntax, syntax) }];
  let lineStart = 0;
  const mark = (scope: string | undefined, from: number, to: number): void => {
    if (scope && from < to) paint(scope, lineStart + from, lineStart + to);
  };

  for (const content of text.split('\n')) {
    const line = `${content}\n`;
    const findFirst = firstMatchFinder(line);
    for (let at = 0; at < line.length; ) {
      const frame = stack.at(-1) as Frame;
      const [found, match] = findFirst(frame.matchers, at) ?? [];
      const end = match ? match.index + match[0].length : line.length;
      mark(frame.scope, at, end);
      at = end;
      if (!found || !match) break;

      const { pattern, captures = {} } = found;
      mark(pattern?.name, match.index, end);
      for (const group in captures) {
        const [from = 0, to = 0] = match.indices?.[group] ?? [];
        mark(captures[group]?.name, from, to);
      }
      if (!pattern) stack.pop();
      else if (pattern.begin)
        stack.push({ scope: pattern.name ?? frame.scope, matchers: matchersIn(pattern, syntax) });
    }
    lineStart += line.length;
  }
}

/** It keeps each match until it is passed, or a long line would take time in the square of its length. */
function firstMatchFinder(
  line: string,
): (matchers: Matcher[], at: number) => [Matcher, RegExpExecArray] | undefined {
  const ahead = new Map<RegExp, RegExpExecArray | null>();
  return (matchers, at) => {
    let first: [Matcher, RegExpExecArray] | undefined;
    for (const each of matchers) {
      let match = ahead.get(each.expression);
      if (match === undefined || (match && match.index < at)) {
        each.expression.lastIndex = at;
        match = each.expression.exec(line);
        ahead.set(each.expression, match);
      }
      if (match && (!first || match.index < first[1].index)) first = [each, match];
      if (match?.index === at) break;
    }
    return first;
  };
}
