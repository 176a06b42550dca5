import { FileError } from '../compiler/node/index.js';
import type { Diagnostic } from '../compiler/tools.js';
import { CompileError, figure, formatDiagnostic, OptionError } from '../compiler/tools.js';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
};

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

export function painter(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const hasColour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(stream));
  return (style, text) => (hasColour ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text);
}

export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { severity } = diagnostic;
    const label = painter(process.stderr)(severity === 'error' ? 'red' : 'yellow', severity);
    printNote(`${formatDiagnostic(diagnostic, label)}\n`);
  }
}

/** Prints an error that the user can mend. Any other is a fault of ours, and goes on with its stack. */
export function printFailure(error: unknown): void {
  if (error instanceof CompileError) {
    printDiagnostics(error.diagnostics);
  } else if (error instanceof OptionError || error instanceof FileError || isGenerateError(error)) {
    printNote(`${painter(process.stderr)('red', 'error')}: ${error.message.trimEnd()}`);
  } else {
    throw error;
  }
}

function isGenerateError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'GenerateError';
}

export function count(amount: number, noun: string): string {
  return `${figure(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
