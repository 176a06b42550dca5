import { paintSpans, type SpanPalette } from './paint-spans.js';

export function spansToMinecraft(marked: string, palette: SpanPalette): string {
  return paintSpans(marked, palette, ({ color, decorations }) => {
    const codes = ['§l', '§o', '§n', '§m'].filter((_, bit) => decorations & (1 << bit));
    return `§r${color === undefined ? '' : `§${color.toString(16)}`}${codes.join('')}`;
  });
}
