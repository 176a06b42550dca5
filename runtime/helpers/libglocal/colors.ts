import { SPAN_NAMES } from './spans.js';

/** For each span that has a colour: that colour, then its fallbacks, as Minecraft numbers them. */
export type SpanPalette = Record<string, number[]>;

interface SpanStyle {
  color?: number | undefined;
  /** One bit each for bold, italic, underline and strikethrough. */
  decorations: number;
}

/** Puts `codeOf` a style before each stretch of text whose style differs from the last. */
export function paintSpans(
  marked: string,
  palette: SpanPalette,
  codeOf: (style: SpanStyle) => string,
): string {
  // Text and marks alternate.
  const pieces = marked.split(/([\ufdd0-\ufdef])/);
  const styles: SpanStyle[] = [{ decorations: 0 }];
  const plain = codeOf({ decorations: 0 });
  let current = plain;
  let painted = '';
  for (const [at, piece] of pieces.entries()) {
    const style = styles[styles.length - 1] as SpanStyle;
    if (at % 2 === 0) {
      const code = piece ? codeOf(style) : current;
      painted += code === current ? piece : code + piece;
      current = code;
    } else if (piece === '\ufdef') {
      styles.pop();
    } else if (spanColors(piece, palette)) {
      styles.push({ ...style, color: pickSpanColor(pieces, at, style.color, palette) });
    } else {
      styles.push({ ...style, decorations: style.decorations | (1 << (piece.charCodeAt(0) - 0xfdd0)) });
    }
  }
  return current === plain ? painted : painted + plain;
}

function spanColors(mark: string | undefined, palette: SpanPalette): number[] | undefined {
  return palette[SPAN_NAMES[(mark as string).charCodeAt(0) - 0xfdd0] as string];
}

/** The first of a span's colours that stands out from the text around it and from the spans right inside it. */
function pickSpanColor(
  pieces: string[],
  at: number,
  outer: number | undefined,
  palette: SpanPalette,
): number | undefined {
  const colors = spanColors(pieces[at], palette) as number[];
  if (colors.length === 1) return colors[0];

  const neighbours = [outer];
  // For each span that is open within this one: whether it lies in another colour.
  const covered = [false];
  for (let next = at + 2; covered.length > 0; next += 2) {
    if (pieces[next] === '\ufdef') {
      covered.pop();
      continue;
    }
    const inner = spanColors(pieces[next], palette);
    // An inner span with fallbacks gives way by itself.
    const isCovered = covered[covered.length - 1];
    if (inner?.length === 1 && !isCovered) neighbours.push(inner[0]);
    covered.push(isCovered || inner !== undefined);
  }
  // Gold is too close to yellow.
  const shade = (color: number | undefined): number | undefined => (color === 6 ? 14 : color);
  return (
    colors.find((color) => !neighbours.some((other) => shade(other) === shade(color))) ??
    colors[colors.length - 1]
  );
}

const ANSI_COLORS = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

export function spansToAnsi(marked: string, palette: SpanPalette): string {
  return paintSpans(marked, palette, ({ color, decorations }) => {
    const codes = [';1', ';3', ';4', ';9'].filter((_, bit) => decorations & (1 << bit));
    return `\x1b[0${color === undefined ? '' : `;${ANSI_COLORS[color]}`}${codes.join('')}m`;
  });
}

export function dropAnsiControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\ufdd0-\ufdef]/gu, '');
}

export function spansToMinecraft(marked: string, palette: SpanPalette): string {
  return paintSpans(marked, palette, ({ color, decorations }) => {
    const codes = ['§l', '§o', '§n', '§m'].filter((_, bit) => decorations & (1 << bit));
    return `§r${color === undefined ? '' : `§${color.toString(16)}`}${codes.join('')}`;
  });
}

export function dropMinecraftCodes(text: string): string {
  return text.replace(/[§\ufdd0-\ufdef]/g, '');
}
