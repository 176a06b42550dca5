import { dropSpanMarks, SPAN_NAMES } from '../../../../runtime/helpers/libglocal/spans.js';
import { helper, js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import type { Part, Span } from '../read/ast.js';
import { lowerArgument } from './argument.js';
import { lowerReference } from './reference.js';
import type { Scope } from './scope.js';
import { concatenate, constantText, stringOf, type Text } from './text.js';

/** `Hello, ${name}!` becomes `'Hello, ' + $name + '!'`. */
export function lowerLiteral(parts: readonly Part[], scope: Scope): Text {
  return concatenate(parts.map((part) => lowerPart(part, scope)));
}

function lowerPart(part: Part, scope: Scope): Text {
  switch (part.kind) {
    case 'text':
      for (const { 1: name = '', index } of part.place ? part.text.matchAll(/\$(\w[\w-]*)/g) : []) {
        if (!part.place || !scope.parameters.has(name)) continue;
        const message = `This is plain text. The argument is written \${${name}}, and the text \\$${name}.`;
        scope.lowering.reporter.warning(
          'bare-argument',
          { ...part.place, offset: part.place.offset + index },
          message,
        );
      }
      return writtenText(part.text, scope);
    case 'span':
      return lowerSpan(part, scope);
    case 'argument':
      return lowerArgument(part, scope);
    case 'reference':
      return lowerReference(part, scope);
  }
}

export function writtenText(text: string, { lowering }: Scope): Text {
  return constantText(lowering.spans ? dropSpanMarks(text) : text);
}

function lowerSpan({ name, parts, place }: Span, scope: Scope): Text {
  const { reporter, spans } = scope.lowering;
  if (!SPAN_NAMES.includes(name)) {
    reporter.error('unknown-span', place, `Unknown span ${name}. There are ${SPAN_NAMES.join(', ')}.`);
  }
  const text = lowerLiteral(parts, scope);
  return spans ? { code: js`${helper('markSpan')}(${literal(name)}, ${stringOf(text)})` } : text;
}
