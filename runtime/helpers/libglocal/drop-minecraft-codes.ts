export function dropMinecraftCodes(text: string): string {
  return text.replace(/[§\ufdd0-\ufdef]/g, '');
}
