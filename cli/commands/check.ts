import { FileError, openGrammar } from '../../compiler/node/index.js';
import type { Diagnostic } from '../../compiler/tools.js';
import { isError } from '../../compiler/tools.js';
import { findGrammars, nothingFound, readOperand } from '../find-grammars.js';
import type { Call } from '../flags.js';
import { optionsFor } from '../json-shape.js';
import { withProgress } from '../progress.js';
import { count, printDiagnostics } from '../terminal.js';

export async function run({ operands, flags, options }: Call): Promise<boolean> {
  const grammars = findGrammars(
    operands.map((operand) => readOperand(operand, options)),
    options,
  );
  if (grammars.length === 0) throw new FileError(nothingFound(operands));

  // A mistake in a file that several grammars import is told once.
  const distinct = new Map<string, Diagnostic>();
  for (const [done, grammar] of grammars.entries()) {
    const found = await withProgress({ done, total: grammars.length, label: grammar }, () =>
      openGrammar(grammar, optionsFor(grammar, options)),
    );
    for (const diagnostic of found.diagnostics) distinct.set(JSON.stringify(diagnostic), diagnostic);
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
