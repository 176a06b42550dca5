// Tracery takes any text, and cuts it by a count of brackets that may go below zero. No Peggy grammar says that as plainly.

/** A stretch of a text: from `from`, up to `to`. */
export interface Span {
  from: number;
  to: number;
}

/** A tag or an action is its content, without its marks. An `unclosed` one is text, and has lost its opening mark. */
export interface Piece extends Span {
  kind: 'text' | 'tag' | 'action' | 'unclosed';
}

/** The text with filler for each escape and what it protects, so that every mark that is left is syntax. */
export function maskEscapes(text: string): string {
  return text.replace(/\\./gs, '__');
}

const [OPEN, CLOSE, HASH] = Array.from('[]#', (mark) => mark.charCodeAt(0));

export function cut(masked: string, { from, to }: Span, onStray?: (offset: number) => void): Piece[] {
  const pieces: Piece[] = [];
  let [start, level, isInTag] = [from, 0, false];

  function end(kind: Piece['kind'], offset: number): void {
    if (kind !== 'text' || offset > start) pieces.push({ kind, from: start, to: offset });
    start = offset + 1;
  }

  for (let i = from; i < to; i++) {
    const code = masked.charCodeAt(i);
    if (code === OPEN) {
      if (level++ === 0 && !isInTag) end('text', i);
    } else if (code === CLOSE) {
      if (--level === 0 && !isInTag) end('action', i);
      else if (level === -1) onStray?.(i);
    } else if (code === HASH && level === 0) {
      end(isInTag ? 'tag' : 'text', i);
      isInTag = !isInTag;
    }
  }
  end(isInTag || level > 0 ? 'unclosed' : 'text', to);
  return pieces;
}

/** Splits at each `mark` that stands outside tags and brackets. */
export function splitOutside(masked: string, span: Span, mark: string): Span[] {
  const offsets: number[] = [];
  for (const { kind, from, to } of cut(masked, span)) {
    if (kind === 'tag' || kind === 'action') continue;
    for (let i = from, level = 0; i < to; i++) {
      level += Number(masked[i] === '[') - Number(masked[i] === ']');
      if (masked[i] === mark && level === 0) offsets.push(i);
    }
  }
  return [...offsets, span.to].map((to, i) => ({ from: (offsets[i - 1] ?? span.from - 1) + 1, to }));
}

/** Splits at every `mark`. */
export function split(masked: string, { from, to }: Span, mark: string): Span[] {
  let next = from;
  return masked
    .slice(from, to)
    .split(mark)
    .map(({ length }) => {
      next += length + 1;
      return { from: next - length - 1, to: next - 1 };
    });
}
