import { codeFrame, printable } from './code-frame.js';
import { escapedInString, type Fix, locateFix } from './fixes.js';
import { didYouMean } from './near-miss.js';
import { type Place, type SourceFile, spanOf } from './source-file.js';

export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  filename: string;
  line: number;
  column: number;
  /** Just after what it is about. */
  endLine?: number;
  endColumn?: number;
  /** The line of the source, cut to fit a terminal, over a caret. */
  frame?: string;
  /** The edit that mends it, where one is known. */
  fix?: { text: string; line: number; column: number; endLine: number; endColumn: number };
}

interface Finding extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  place: Place;
  fix: Fix | undefined;
}

const ERRORS_IN_MESSAGE = 50;
const UNREAD = ['syntax', 'json-syntax', 'nesting-too-deep', 'unreadable-file', 'other-language'];

/** The one collector that every check reports to, so that one run shows every mistake. */
export class Reporter {
  readonly #findings: Finding[] = [];
  readonly #muted = new Set<SourceFile>();
  #errorCount = 0;
  #isWhole = true;

  get errorCount(): number {
    return this.#errorCount;
  }

  /** Whether all was read. What could not be may well hold what seems to be missing. */
  get isWhole(): boolean {
    return this.#isWhole;
  }

  /** Takes no more reports on a file, where they would only echo its errors so far. */
  mute(file: SourceFile): void {
    this.#muted.add(file);
  }

  error(code: string, place: Place, message: string, fix?: Fix): void {
    if (this.#muted.has(place.file)) return;
    this.#errorCount++;
    this.#isWhole &&= !UNREAD.includes(code);
    this.#findings.push({ severity: 'error', code, message: message + questionOf(fix), place, fix });
  }

  warning(code: string, place: Place, message: string, fix?: Fix): void {
    if (!this.#muted.has(place.file))
      this.#findings.push({ severity: 'warning', code, message: message + questionOf(fix), place, fix });
  }

  /** Everything reported, each once, file by file in reading order. */
  diagnostics(): Diagnostic[] {
    const byFile = new Map<SourceFile, Map<string, Finding>>();
    for (const finding of this.#findings) {
      const distinct = byFile.get(finding.place.file) ?? new Map<string, Finding>();
      byFile.set(finding.place.file, distinct.set(`${finding.place.offset} ${finding.message}`, finding));
    }
    return [...byFile.values()]
      .flatMap((distinct) => [...distinct.values()].sort((a, b) => a.place.offset - b.place.offset))
      .map(({ place, fix, ...finding }) => {
        const edit = fix && locateFix(fix, place);
        return {
          ...finding,
          filename: place.file.filename,
          ...spanOf(place),
          frame: place.file.text ? codeFrame(place) : '',
          ...(edit && { fix: { text: edit.text, ...spanOf(edit.place) } }),
        };
      });
  }
}

const questionOf = (fix: Fix | undefined): string =>
  didYouMean(fix?.isGuess ? escapedInString(fix.text) : undefined);

export function formatDiagnostic(diagnostic: Diagnostic, label: string = diagnostic.severity): string {
  const { filename, line, column, message, code, frame = '' } = diagnostic;
  const heading = `${printable(filename)}:${line}:${column}: ${label}: ${printable(message)} [${code}]`;
  return `${heading}\n${frame}`.trimEnd();
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** Whether it tells of text that could not be read, and so of names that were not seen. */
export function isUnread({ code }: Diagnostic): boolean {
  return UNREAD.includes(code);
}

export class CompileError extends Error {
  override readonly name = 'CompileError';
  /** The errors, and the warnings found beside them. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(isError);
    const shown = errors.slice(0, ERRORS_IN_MESSAGE).map((error) => formatDiagnostic(error));
    if (errors.length > shown.length) shown.push(`… and ${errors.length - shown.length} more errors`);
    super(shown.join('\n\n'));
    this.diagnostics = diagnostics;
  }
}
