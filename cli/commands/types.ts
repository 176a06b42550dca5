import { declarationsPath } from '../../compiler/node/index.js';
import { printDeclarations } from '../../compiler/tools.js';
import { readOperand } from '../find-grammars.js';
import type { Call } from '../flags.js';
import { writeAll } from '../write-all.js';

export function run(call: Call): Promise<boolean> {
  return writeAll(
    {
      operands: call.operands.map((operand) => readOperand(operand, call.options)),
      options: call.options,
      mainOutput: declarationsPath,
      outputs: (grammar, model) => [{ path: declarationsPath(grammar), content: printDeclarations(model) }],
    },
    call,
  );
}
