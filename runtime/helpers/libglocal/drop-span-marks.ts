export function dropSpanMarks(text: string): string {
  return text.replace(/[\ufdd0-\ufdef]/g, '');
}
