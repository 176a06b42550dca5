import { concatenation } from '../../emit/chains.js';
import type { Code } from '../../emit/code.js';
import { js, lines, local } from '../../emit/code.js';
import { contextValue } from '../../emit/context-value.js';
import { literal } from '../../emit/literals.js';
import type { Node, Sequence, Slot } from '../tree.js';
import type { Fragment, Scope } from './scope.js';
import { CONTEXT } from './state.js';

/** The slot's value, which may be a number. */
function slotValue({ name }: Slot): Code {
  return js`${contextValue(CONTEXT, name)} ?? ${literal(name)}`;
}

export function emitSlot(slot: Slot): Fragment {
  return { code: js`\`\${${slotValue(slot)}}\``, form: 'primary' };
}

/**
 *     Hi {NAME}, {WISH}      'Hi ' + (context?.NAME ?? 'NAME') + ', ' + sample_WISH(random)
 *     vowel &1               const part1 = sample_vowel(random); return part1 + part1;
 */
export function emitSequence({ parts }: Sequence, scope: Scope): Fragment {
  const lastEchoed = parts.reduce(
    (last, part) => (part.kind === 'echo' ? Math.max(last, part.part) : last),
    -1,
  );
  const statements: Code[] = [];
  const terms: Code[] = [];

  function term(part: Node, index: number): Code {
    if (part.kind === 'echo') return terms[part.part] as Code;
    // Every part up to the last echoed one is stored, which keeps the draws in order.
    if (index <= lastEchoed && part.kind !== 'text') {
      const variable = local(`part${index + 1}`);
      statements.push(js`const ${variable} = ${scope.expression(part)};`);
      return variable;
    }
    // After the first term, `+` itself makes text of a number.
    return part.kind === 'slot' && index > 0 ? js`(${slotValue(part)})` : scope.primary(part);
  }

  for (const [index, part] of parts.entries()) terms.push(term(part, index));
  const sum = concatenation(terms);
  if (statements.length === 0) return { code: sum, form: 'sum' };
  return { code: lines([...statements, js`return ${sum};`]), form: 'block' };
}
