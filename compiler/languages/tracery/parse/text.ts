import { LIMITS } from '../../../limits.js';
import type { Job } from '../../../model/job.js';
import type { JsonString } from '../../../source/json.js';
import { placesIn } from '../../../source/json.js';
import type { Place } from '../../../source/source-file.js';
import type { Action, Fault, Modifier, Name, Part, Tag } from '../ast.js';
import type { TraceryOptions } from '../options.js';
import type { Piece, Span } from './pieces.js';
import { cut, maskEscapes, split, splitOutside } from './pieces.js';

const HAS_SYNTAX = /[#[\]\\]/;

/** Parses one option. It reports the slips that Tracery lets pass, and adds to `faults` where that would throw. */
export function parseText(
  json: JsonString,
  faults: Fault[],
  { options, reporter }: Job<TraceryOptions>,
): Part[] {
  const { value: text } = json;
  if (!HAS_SYNTAX.test(text)) return [text];
  const masked = maskEscapes(text);
  const earlierFaults = faults.length;
  const inFile = placesIn(json);
  const placeOf = ({ from, to }: Span): Place => inFile(from, to);
  const withMarks = ({ from, to }: Span): Place => inFile(from - 1, to + 1);
  const syntaxOf = ({ from, to }: Span): string => masked.slice(from, to);
  const textOf = ({ from, to }: Span): string => text.slice(from, to).replace(/\\(.)/gs, '$1');
  const nameOf = (span: Span): Name => ({ name: textOf(span), place: placeOf(span) });

  function warnOfMark(offset: number, effect: string): void {
    const message = `This ${text[offset]} ${effect} To print it, write \\\\${text[offset]}.`;
    reporter.warning('stray-syntax', inFile(offset), message);
  }

  function isTooDeep(depth: number, span: Span): boolean {
    if (depth <= LIMITS.nesting) return false;
    const message = `The nesting here is deeper than the limit of ${LIMITS.nesting}.`;
    reporter.error('nesting-too-deep', placeOf(span), message);
    return true;
  }

  function parts(span: Span, depth: number): Part[] {
    const onStray = (offset: number): void =>
      warnOfMark(offset, 'closes nothing, so the tags and actions after it are printed as they are.');
    const pieces = cut(masked, span, onStray);
    const open = pieces.find(({ kind }) => kind === 'unclosed');
    // From a lost # on, tags and prose change places.
    const swapped =
      open && masked[open.from - 1] === '#' && pieces.find((each) => each.kind === 'tag' && isProse(each));
    if (swapped) {
      const shown = text.slice(swapped.from, Math.min(swapped.to, swapped.from + 30));
      warnOfMark(
        swapped.from - 1,
        `makes a tag of "${shown}", and the last # of this text is never closed. Is one missing here or before?`,
      );
    } else if (open)
      warnOfMark(open.from - 1, 'is never closed, so it is dropped and what follows is printed as it is.');
    return pieces.map((piece) => {
      if (piece.kind === 'tag') return tag(piece, depth, Boolean(swapped) && isProse(piece));
      return piece.kind === 'action' ? action(piece, depth + 1) : textOf(piece);
    });
  }

  function isProse(span: Span): boolean {
    const outside = cut(masked, span)
      .filter(({ kind }) => kind !== 'action')
      .map(syntaxOf)
      .join('');
    return /^[^(]*\s|^[^\p{L}\p{N}]*$/u.test(outside);
  }

  function tag(span: Span, depth: number, isEcho: boolean): Tag {
    const pieces = cut(masked, span);
    const [head, second] = pieces.filter(({ kind }) => kind !== 'action');
    if (second && !(isEcho && faults.length > earlierFaults)) {
      const message =
        'A tag has one name, with its modifiers. Its actions stand before or after those, with no spaces between.';
      faults.push({ code: 'bad-tag', place: placeOf(second), message });
    }
    const [name, ...modifiers] = head ? split(masked, head, '.') : [];
    // Each modifier wraps all that comes before it.
    const isCut = isTooDeep(depth + modifiers.length, span);
    return {
      kind: 'tag',
      ...(name ? nameOf(name) : { name: 'undefined', place: withMarks(span) }),
      isNameless: !name,
      isEcho,
      actions: pieces.filter(({ kind }) => kind === 'action').map((piece) => action(piece, depth + 1)),
      modifiers: isCut ? [] : modifiers.map(modifier),
    };
  }

  function modifier(span: Span): Modifier {
    const syntax = syntaxOf(span);
    const open = syntax.indexOf('(');
    const list = open > 0 ? /\([^)]+\)/.exec(syntax.slice(0, syntax.lastIndexOf(')') + 1)) : null;
    const { name, place } = nameOf(list ? { from: span.from, to: span.from + open } : span);
    const from = span.from + (list?.index ?? 0) + 1;
    const spans = list ? split(masked, { from, to: from + list[0].length - 2 }, ',') : [];
    const parameters = spans.map(textOf);
    if (name !== 'replace' || options?.modifiers === 'none') return { name, place, parameters };

    const [, replacement] = spans;
    const usage = 'replace takes two parameters, as in replace(old,new).';
    if (!list) faults.push({ code: 'bad-modifier', place, message: usage });
    else if (!replacement)
      reporter.warning('bad-modifier', place, `${usage} This writes the word undefined.`);
    else {
      // An escaped dollar is text, and starts no pattern such as $&.
      parameters[1] = text
        .slice(replacement.from, replacement.to)
        .replace(/\\(.)/gs, (_, escaped: string) => (escaped === '$' ? '$$' : escaped));
    }
    return { name, place, parameters };
  }

  function action(span: Piece, depth: number): Action {
    const place = withMarks(span);
    if (isTooDeep(depth, span)) return { kind: 'run', parts: [], place };
    const [target, next] = splitOutside(masked, span, ':') as [Span, Span?];
    if (!next) {
      const inner = parts(span, depth);
      const isProse = inner.some((part) => typeof part === 'string' && /[\p{L}\p{N}]/u.test(part));
      if (isProse || inner.every((part) => typeof part === 'string'))
        reporter.warning('vanishing-text', place, vanishes(textOf(span)));
      return { kind: 'run', parts: inner, place };
    }
    const rest = { from: next.from, to: span.to };
    if (syntaxOf(rest) === 'POP') return { kind: 'pop', ...nameOf(target) };
    if (syntaxOf(rest) === 'pop' || /^ +POP *$|^POP +$/.test(syntaxOf(rest))) {
      const message = `This pushes the text "${textOf(rest)}". To pop, write [${textOf(target)}:POP].`;
      reporter.warning('misspelt-pop', placeOf(rest), message);
    }
    const values = splitOutside(masked, rest, ',').map((value) => parts(value, depth));
    return { kind: 'push', ...nameOf(target), values };
  }

  if (masked.endsWith('\\')) {
    const message = 'This backslash has nothing to escape, and is printed. Write a backslash as \\\\\\\\.';
    reporter.warning('stray-syntax', inFile(text.length - 1), message);
  }
  return parts({ from: 0, to: text.length }, 0);
}

export function vanishes(content: string): string {
  const shown = content.length > 40 ? `${content.slice(0, 40)}…` : content;
  return `[${shown}] is an action, and prints nothing. To print brackets, write \\\\[ and \\\\].`;
}
