import { LIMITS } from '../limits.js';
import type { Reporter } from './diagnostics.js';
import { codePointName, explainLookalike, lookalikeFix } from './lookalikes.js';
import { explainPasted, startsJson } from './pasted.js';
import type { Place, SourceFile } from './source-file.js';
import { placeAt } from './source-file.js';

/** What the package's build makes of a `.peggy` file. */
export interface Parser {
  parse(text: string, options: object): unknown;
}

/** What a grammar's actions find in Peggy's `options`, beside the `extra` of their own language. */
interface ActionTools {
  place(offset: number, end?: number): Place;
  /** Stops parsing with a message of the grammar's own. */
  fail(offset: number, message: string): never;
  /** Call `enter` and `leave` around whatever nests: they keep the parser within its stack. */
  enter(offset: number): true;
  leave(): true;
}

export interface ParseRequest {
  parser: Parser;
  text: string;
  /** Where an offset in `text` lies. `text` may be part of a file, such as one string of a JSON file. */
  place(offset: number, end?: number): Place;
  from?: number;
  extra?: object;
  /** A better message than the parser's list of what it expected there, if one is known. */
  explain?: Explainer | undefined;
}

export type Explainer = (text: string, offset: number) => { offset: number; message: string } | undefined;

export type Parsed<Tree> = { ok: true; tree: Tree } | { ok: false; offset: number };

class SyntaxFault extends Error {
  constructor(
    readonly code: string,
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** Runs a parser, and reports its syntax error if it meets one. */
export function parseText<Tree>(request: ParseRequest, reporter: Reporter): Parsed<Tree> {
  const { parser, text, place, from = 0, extra } = request;
  try {
    return {
      ok: true,
      // Not a spread, which is slow for the many small strings of a JSON grammar.
      tree: parser.parse(text, Object.assign(actionTools(place), extra, { peg$currPos: from })) as Tree,
    };
  } catch (error) {
    const { code, offset, message } = error instanceof SyntaxFault ? error : explain(error, request);
    const lookalike = explainLookalike(characterAt(text, offset));
    reporter.error(
      code,
      place(offset),
      lookalike ? `${lookalike} ${message}` : message,
      lookalikeFix(text, offset),
    );
    return { ok: false, offset };
  }
}

/** Each retry costs a pass over the text, and a file this wrong is likely not a grammar at all. */
const MOST_SYNTAX_ERRORS = 100;

/**
 * Parses a file of statements, which the grammar hands to `options.add` one by one. After a syntax error it goes
 * on at the next match of `statementStart`.
 */
export function parseStatements<Statement>(
  parser: Parser,
  file: SourceFile,
  statementStart: RegExp,
  { reporter, explainJson }: { reporter: Reporter; explainJson?(text: string): string },
  explainOwn?: Explainer,
): Statement[] {
  const explain: Explainer = (text, offset) =>
    explainJson && startsJson(text, offset)
      ? { offset, message: explainJson(text) }
      : explainOwn?.(text, offset);
  const statements: Statement[] = [];
  const extra = { add: (statement: Statement) => statements.push(statement) };
  const place = (offset: number, end?: number): Place => placeAt(file, offset, end);
  const next = new RegExp(statementStart, statementStart.unicode ? 'gmu' : 'gm');

  for (let from = 0, errors = 1; ; errors++) {
    const parsed = parseText({ parser, text: file.text, place, from, extra, explain }, reporter);
    if (parsed.ok) break;
    next.lastIndex = Math.max(parsed.offset, from) + 1;
    const resumption = next.exec(file.text);
    if (!resumption) break;
    from = resumption.index;
    if (errors === MOST_SYNTAX_ERRORS) {
      reporter.error('too-many-errors', place(from), `Stopped reading here, after ${errors} syntax errors.`);
      break;
    }
  }
  return statements;
}

function actionTools(place: ActionTools['place']): ActionTools {
  let depth = 0;
  return {
    place,
    fail(offset, message) {
      throw new SyntaxFault('syntax', offset, message);
    },
    enter(offset) {
      if (++depth <= LIMITS.nesting) return true;
      const message = `The nesting here is deeper than the limit of ${LIMITS.nesting}.`;
      throw new SyntaxFault('nesting-too-deep', offset, message);
    },
    leave() {
      depth--;
      return true;
    },
  };
}

interface PeggyError extends Error {
  location: { start: { offset: number } };
}

function explain(error: unknown, { text, explain: explainOwn }: ParseRequest): SyntaxFault {
  if (!(error instanceof Error && 'location' in error)) throw error;
  const { offset } = (error as PeggyError).location.start;
  const expected = error.message.replace(/ but .* found\.$/s, '');
  if (explainLookalike(characterAt(text, offset))) return new SyntaxFault('syntax', offset, `${expected}.`);
  const pasted = explainPasted(text, offset);
  const known = pasted ? { offset, message: pasted } : explainOwn?.(text, offset);
  if (known) return new SyntaxFault('syntax', known.offset, known.message);
  return new SyntaxFault('syntax', offset, `${expected}, but found ${describeFound(text, offset)}.`);
}

function describeFound(text: string, offset: number): string {
  const character = characterAt(text, offset);
  if (character === '') return 'the end of the text';
  if (character === '\n') return 'the end of the line';
  return /\p{C}/u.test(character) ? codePointName(character) : JSON.stringify(character);
}

function characterAt(text: string, offset: number): string {
  const [character = ''] = text.slice(offset, offset + 2);
  return character;
}
