import { SPAN_NAMES } from '../../../../runtime/helpers/libglocal/spans.js';
import type { Place } from '../../../source/source-file.js';
import { partOf } from '../../../source/source-file.js';
import type { Part, Span } from '../ast.js';
import { checkArgument } from './argument.js';
import { checkReference, writtenText } from './reference.js';
import type { Scope } from './scope.js';
import type { Term } from './terms.js';

export function checkText(parts: readonly Part[], scope: Scope): Term[] {
  return parts.flatMap((part) => {
    if (part.kind === 'argument') return checkArgument(part, scope);
    if (part.kind === 'reference') return checkReference(part, scope);
    if (part.kind === 'span') return checkSpan(part, scope);
    if (part.place) reportBareArguments(part.text, part.place, scope);
    return writtenText(part.text, scope);
  });
}

function checkSpan({ name, parts, place }: Span, scope: Scope): Term[] {
  if (!SPAN_NAMES.includes(name))
    scope.reporter.error('unknown-span', place, `Unknown span ${name}. There are ${SPAN_NAMES.join(', ')}.`);
  const terms = checkText(parts, scope);
  return scope.hasSpans ? [{ kind: 'span', name, terms }] : terms;
}

function reportBareArguments(text: string, place: Place, { parameters, reporter }: Scope): void {
  for (const { 1: name = '', index } of text.includes('$') ? text.matchAll(/\$(\w[\w-]*)/g) : []) {
    const message = `This is plain text. The argument is written \${${name}}, and the text \\$${name}.`;
    if (parameters.has(name))
      reporter.warning('bare-argument', partOf(place, index, name.length + 1), message);
  }
}
