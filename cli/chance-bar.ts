const BAR_WIDTH = 20;
const PARTIAL_BLOCKS = ' ▏▎▍▌▋▊▉';

export function percent(chance: number): string {
  if (chance > 0 && chance < 0.0001) return '<0.01%';
  return chance < 1 && chance > 0.9999 ? '>99.99%' : `${(chance * 100).toFixed(2)}%`;
}

export function bar(chance: number): string {
  const eighths = chance > 0 ? Math.max(1, Math.round(chance * BAR_WIDTH * 8)) : 0;
  return ('█'.repeat(eighths >> 3) + PARTIAL_BLOCKS.charAt(eighths & 7)).trimEnd().padEnd(BAR_WIDTH);
}
