import { declarationsPath } from '../../compiler/node/index.js';
import type { Call } from '../call.js';
import { readOperand } from '../find-grammars.js';
import { writeAll } from '../write-all.js';

export function run(call: Call): Promise<boolean> {
  return writeAll(
    {
      operands: call.operands.map((operand) => readOperand(operand, call.options)),
      options: { ...call.options, declarations: true },
      mainOutput: declarationsPath,
      outputs: (grammar, { declarations = '' }) => [
        { path: declarationsPath(grammar), content: declarations },
      ],
    },
    call,
  );
}
