import { codeFrame, printable } from './code-frame.js';
import { type Place, positionOf, type SourceFile } from './source-file.js';

export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  filename: string;
  line: number;
  column: number;
}

interface Finding extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  place: Place;
}

const ERRORS_IN_MESSAGE = 50;
const places = new WeakMap<Diagnostic, Place>();

/** The one collector that every check reports to, so that one run shows every mistake. */
export class Reporter {
  readonly #findings: Finding[] = [];
  #errorCount = 0;

  get errorCount(): number {
    return this.#errorCount;
  }

  error(code: string, place: Place, message: string): void {
    this.#errorCount++;
    this.#findings.push({ severity: 'error', code, message, place });
  }

  warning(code: string, place: Place, message: string): void {
    this.#findings.push({ severity: 'warning', code, message, place });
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
      .map(({ place, ...finding }) => {
        const diagnostic = { ...finding, filename: place.file.filename, ...positionOf(place) };
        places.set(diagnostic, place);
        return diagnostic;
      });
  }
}

/** The source line and caret of a diagnostic that a `Reporter` made. */
export function frameOf(diagnostic: Diagnostic): string {
  const place = places.get(diagnostic);
  return place?.file.text ? codeFrame(place) : '';
}

export function lineTextOf(diagnostic: Diagnostic): string {
  const place = places.get(diagnostic);
  if (!place) return '';
  const end = place.file.text.indexOf('\n', place.offset);
  return place.file.text.slice(place.offset - diagnostic.column + 1, end < 0 ? undefined : end);
}

export function formatDiagnostic(diagnostic: Diagnostic, label: string = diagnostic.severity): string {
  const { filename, line, column, message, code } = diagnostic;
  const heading = `${printable(filename)}:${line}:${column}: ${label}: ${printable(message)} [${code}]`;
  return `${heading}\n${frameOf(diagnostic)}`.trimEnd();
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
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
