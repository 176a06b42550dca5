import { remember } from '../../../remember.js';
import type { Assignment, Part, Production } from '../ast.js';
import { hasBrackets } from '../ast.js';

const known = new WeakMap<Assignment, string>();

/** The same for two rules that differ only in spacing, comments, quotes and the order of their marks. */
export function fingerprintOf(assignment: Assignment): string {
  return remember(known, assignment, ({ marks, name, weight, production }) =>
    JSON.stringify(
      [marks.map((mark) => mark.name).sort(), name, weight, production && outline(production)],
      (key, value) => (key === 'place' || key === 'isQuoted' ? undefined : value),
    ),
  );
}

function outline({ equalized, options, gsubs }: Production): unknown {
  return [
    equalized,
    options.map(({ parts, weight, fields, guard }) => [
      weight,
      outlineParts(parts),
      fields ?? [],
      guard?.condition,
    ]),
    gsubs.map(({ pattern, replacement, count }) => [pattern, replacement, count]),
  ];
}

/** Texts and expansions, by turns. */
function outlineParts(parts: Part[]): unknown[] {
  const all: unknown[] = [];
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (part.kind === 'verbatim' && !hasBrackets(part)) text += part.text;
    else {
      all.push(
        text,
        part.kind === 'reference'
          ? part.name
          : part.kind === 'verbatim'
            ? part.text.replaceAll(' ', '')
            : outline(part),
      );
      text = '';
    }
  }
  return [...all, text];
}
