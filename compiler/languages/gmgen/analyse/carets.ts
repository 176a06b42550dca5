import type { Place } from '../../../source/source-file.js';
import type { Expression } from './expression.js';
import { joined } from './expression.js';

export type Piece = Expression | { kind: 'caret'; place: Place };

/**
 * One to three carets open, and the next one closes. Carets that nothing closes capitalise the selection right after
 * them, or else are dropped.
 */
export function pairCarets(pieces: Piece[]): Expression[] {
  const done: Expression[] = [];
  let open: { carets: number; place: Place; inside: Expression[] } | undefined;

  for (const piece of pieces) {
    if (piece.kind !== 'caret') (open?.inside ?? done).push(piece);
    else if (!open) open = { carets: 1, place: piece.place, inside: [] };
    else if (open.inside.length === 0 && open.carets < 3) open.carets++;
    else {
      done.push({ kind: 'capitals', carets: open.carets, body: joined(open.inside), place: open.place });
      open = undefined;
    }
  }
  if (!open) return done;
  const { carets, place, inside } = open;
  const [body] = inside;
  if (body && body.kind !== 'text') inside[0] = { kind: 'capitals', carets, body, place };
  return done.concat(inside);
}
