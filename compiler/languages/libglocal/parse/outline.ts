import type { Reporter } from '../../../source/diagnostics.js';
import { type Parser, parseStatements } from '../../../source/parse.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { Line } from '../ast.js';
import syntax from '../syntax.generated.js';
import { glance } from './glance.js';

const NEXT_LINE = /(?<=\n)(?=[ \t]*[^ \t\n|!\\/])/;
const NOWHERE = /(?!)/;

/** Parses a file, and gives its outermost lines, each with the lines that are indented under it. */
export function parseOutline(file: SourceFile, reporter: Reporter): Line[] {
  const state = {};
  const parser: Parser = { parse: (text, options) => syntax.parse(text, { ...options, state }) };
  // With no module line, every message would be one more mistake in the meta blocks.
  const resumption = glance(file).module === undefined ? NOWHERE : NEXT_LINE;
  return nest(parseStatements<Line>(parser, file, resumption, { reporter }), reporter);
}

function nest(lines: readonly Line[], reporter: Reporter): Line[] {
  const outermost: Line[] = [];
  const open: Line[] = [];
  for (const line of lines) {
    const { indent } = line;
    let closed: Line | undefined;
    while (open.length > 0 && !isDeeper(indent, (open.at(-1) as Line).indent)) closed = open.pop();

    const siblings = open.at(-1)?.children ?? outermost;
    // A line may also match the first of its siblings, so that one stray line makes one error.
    const fits = closed ? closed.indent === indent || siblings[0]?.indent === indent : open.length > 0;
    if (!fits && indent !== '' && line.kind !== 'broken') {
      const message = 'This indent matches no line above it. Tabs and spaces must be the same as there.';
      reporter.error('indentation', line.place, message);
    }
    siblings.push(line);
    open.push(line);
  }
  return outermost;
}

function isDeeper(indent: string, outer: string): boolean {
  return indent.length > outer.length && indent.startsWith(outer);
}

export function isBroken(line: Line): boolean {
  return line.kind === 'broken' || (line.kind === 'entry' && !line.text);
}

/** Reports a line that cannot stand where it does. One with a syntax error has been reported already. */
export function reportMisplaced(line: Line | undefined, message: string, reporter: Reporter): void {
  if (line && !isBroken(line)) reporter.error('misplaced-line', line.place, message);
}

export function reportChildren(line: Line, reporter: Reporter): void {
  if (!isBroken(line))
    reportMisplaced(line.children[0], 'Nothing can be indented under the line above.', reporter);
}
