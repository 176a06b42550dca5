export function dropAnsiControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\ufdd0-\ufdef]/gu, '');
}
