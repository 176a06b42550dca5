/** Capitalises the first character that is no white space, quote or opening bracket. */
export function capitaliseFirst(text: string): string {
  const code = text.charCodeAt(0);
  if (code >= 97 && code <= 122) return String.fromCharCode(code - 32) + text.slice(1);
  if (code >= 65 && code <= 90) return text;
  return text.replace(/[^\s"'“”‘’„«‹([¿¡]/u, (first) => first.toUpperCase());
}
