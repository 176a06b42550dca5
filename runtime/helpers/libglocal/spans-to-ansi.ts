import { paintSpans, type SpanPalette } from './paint-spans.js';

const ANSI_COLORS = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

export function spansToAnsi(marked: string, palette: SpanPalette): string {
  return paintSpans(marked, palette, ({ color, decorations }) => {
    const codes = [';1', ';3', ';4', ';9'].filter((_, bit) => decorations & (1 << bit));
    return `\x1b[0${color === undefined ? '' : `;${ANSI_COLORS[color]}`}${codes.join('')}m`;
  });
}
