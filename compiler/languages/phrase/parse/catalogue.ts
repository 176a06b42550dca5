import { charsetOf } from '../../../source/catalogue-header.js';
import { Reporter } from '../../../source/diagnostics.js';
import type { Embedded, Piece } from '../../../source/embedded.js';
import { embed } from '../../../source/embedded.js';
import { tryDecode } from '../../../source/encodings.js';
import { parseText } from '../../../source/parse.js';
import type { Place, SourceFile } from '../../../source/source-file.js';
import { placeAt } from '../../../source/source-file.js';
import type { Assignment, Statement } from '../ast.js';
import { wordOf } from '../marks.js';
import rulesParser from '../syntax.generated.js';
import parser from './catalogue.generated.js';
import { explainLine } from './explain-line.js';
import { reportMisplaced } from './report-marks.js';

interface Strings {
  pieces: Piece[];
  /** The offset of the last quote. */
  closing: number;
}

interface WrittenEntry {
  id: Strings;
  translation: Strings;
  isFuzzy: boolean;
}

/** An entry that has a translation, and whose `msgid` reads as rules. */
export interface RuleEntry {
  originals: Assignment[];
  translation: Embedded;
  isFuzzy: boolean;
}

export function parseCatalogue(file: SourceFile, reporter: Reporter): RuleEntry[] {
  const charset = charsetOf(file.text) ?? 'utf-8';
  const decodeBytes = (bytes: number[]): string | undefined => tryDecode(Uint8Array.from(bytes), charset);
  const place = (offset: number, end?: number): Place => placeAt(file, offset, end);
  const parsed = parseText<WrittenEntry[]>(
    { parser, text: file.text, place, extra: { decodeBytes } },
    reporter,
  );
  const textOf = ({ pieces, closing }: Strings): Embedded => embed(file, withPlainLineEnds(pieces), closing);

  return (parsed.ok ? parsed.tree : []).flatMap(({ id, translation, isFuzzy }) => {
    if (!id.pieces.some(({ text }) => text.includes('='))) return [];
    if (!translation.pieces.some(({ text }) => text.trim())) return [];
    const originals =
      parseRules(textOf(id), new Reporter())?.filter((each) => each.kind === 'assignment') ?? [];
    return originals.length > 0 ? [{ originals, translation: textOf(translation), isFuzzy }] : [];
  });
}

/** The statements of a `msgstr`, unless it has a syntax error. */
export function parseTranslation(text: Embedded, reporter: Reporter): Statement[] | undefined {
  const statements = parseRules(text, reporter);
  reportMisplaced(statements ?? [], reporter);
  for (const statement of statements ?? []) {
    const words =
      statement.kind === 'assignment' ? statement.marks : [{ ...statement, name: statement.kind }];
    for (const { name, place } of words) {
      const reason = wordOf(name === 'import' ? 'lines' : name)?.notInTranslation;
      if (reason)
        reporter.error(
          'translation-reads-file',
          place,
          `A translation ${reason}, so it cannot use @${name}.`,
        );
    }
  }
  return statements;
}

function parseRules({ text, place }: Embedded, reporter: Reporter): Statement[] | undefined {
  const statements: Statement[] = [];
  const extra = { add: (statement: Statement) => statements.push(statement) };
  return parseText({ parser: rulesParser, text, place, extra, explain: explainLine }, reporter).ok
    ? statements
    : undefined;
}

/** Rules that were saved on Windows have `\r\n` in their strings too. */
function withPlainLineEnds(pieces: Piece[]): Piece[] {
  return pieces.map((piece, i) =>
    piece.text === '\r' ? { ...piece, text: pieces[i + 1]?.text === '\n' ? '' : '\n' } : piece,
  );
}
