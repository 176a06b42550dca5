import { FileError } from '../../compiler/node/index.js';
import type { CompileOptions, Diagnostic } from '../../compiler/tools.js';
import { CompileError, isError } from '../../compiler/tools.js';
import type { Call } from '../call.js';
import { findGrammars, nothingFound, readOperand } from '../find-grammars.js';
import { openGrammar } from '../open-grammar.js';
import { withProgress } from '../progress.js';
import { count, printDiagnostics } from '../terminal.js';

export async function run({ operands, flags, options }: Call): Promise<boolean> {
  const grammars = await findGrammars(
    operands.map((operand) => readOperand(operand, options)),
    options,
  );
  if (grammars.length === 0) throw new FileError(nothingFound(operands));

  // A mistake in a file that several grammars import is told once.
  const distinct = new Map<string, Diagnostic>();
  for (const [done, grammar] of grammars.entries()) {
    const found = await withProgress({ done, total: grammars.length, label: grammar }, () =>
      diagnose(grammar, options),
    );
    for (const diagnostic of found) distinct.set(JSON.stringify(diagnostic), diagnostic);
  }

  const diagnostics = [...distinct.values()];
  const errors = diagnostics.filter(isError).length;
  if (flags.json) {
    console.log(JSON.stringify(diagnostics, null, 2));
  } else {
    printDiagnostics(diagnostics);
    const warnings = count(diagnostics.length - errors, 'warning');
    console.log(`Checked ${count(grammars.length, 'grammar')}: ${count(errors, 'error')}, ${warnings}.`);
  }
  return (flags.strict ? diagnostics.length : errors) === 0;
}

async function diagnose(grammar: string, options: CompileOptions): Promise<Diagnostic[]> {
  try {
    return (await openGrammar(grammar, options)).warnings;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
}
