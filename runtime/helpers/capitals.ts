import { changeOutsideMarkup } from './markup.js';

/**
 * Gives title case to the first character that is no white space, quote, opening bracket or mark of a span.
 * `language` is for the few that have rules of their own.
 */
export function capitaliseFirst(text: string, language?: string): string {
  const code = text.charCodeAt(0);
  if (code >= 97 && code <= 122 && !language) return String.fromCharCode(code - 32) + text.slice(1);
  if (code >= 65 && code <= 90 && !language) return text;
  return text.replace(/ij|[^\s"'“”‘’„«‹([¿¡\ufdd0-\ufdef]/u, (first) => {
    if (first === 'ij' && language === 'nl') return 'IJ';
    // Georgian starts no word with a capital, and each digraph has a title case of its own.
    if (/[\u10d0-\u10ff]/.test(first)) return first;
    if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(first))
      return String.fromCharCode(first.toUpperCase().charCodeAt(0) + 1);
    // Greek keeps its accents and its iota below.
    if (/[\u1f80-\u1ffc]/.test(first))
      return first
        .normalize('NFD')
        .replace(/./, (base) => base.toUpperCase())
        .normalize();
    const upper = language && language !== 'el' ? first.toLocaleUpperCase(language) : first.toUpperCase();
    // A ligature becomes several letters.
    return upper.replace(/(?<=\p{Lu}).+/u, (rest) => rest.toLowerCase());
  });
}

/** A loop is quicker here than a regular expression, which is left only the rare kinds of space. */
export function capitaliseWords(text: string): string {
  let done = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code !== 32 && ((code > 32 && code < 160) || !/\s/.test(text.charAt(i)))) continue;
    done += capitaliseFirst(text.slice(from, i + 1));
    from = i + 1;
  }
  return done + capitaliseFirst(text.slice(from));
}

/** `language` is given for the few that have case rules of their own. */
export function changeCase(text: string, mode: string, language?: string): string {
  if (mode === 'lower') return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
  if (mode === 'upper') return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
  return capitaliseFirst(text, language);
}

/** The same for every letter case of a text, with `ß` as `SS`, and the four Turkish i's as one. */
export function foldCase(text: string): string {
  return text
    .toLowerCase()
    .toUpperCase()
    .replace(/I\u0307/g, 'I');
}

/** As `capitaliseWords`, but a word also starts after a dash, a slash or other punctuation: `Old-Time`, and `Don't`. */
export function capitaliseAll(text: string): string {
  if (/^[A-Za-z ]*$/.test(text)) return capitaliseWords(text);
  return changeOutsideMarkup(text, /[\p{L}\p{N}](?:['’]?[\p{L}\p{N}\p{M}])*/gu, capitaliseFirst);
}

/** Looks past markup and signs for the first word. A name that stands for a text, `((name))` or `#name#`, stays. */
export function capitalise(text: string): string {
  const code = text.charCodeAt(0) | 32;
  if (code > 96 && code < 123) return capitaliseFirst(text);
  return changeOutsideMarkup(text, /\(\(|#\w+#|[\p{L}\p{N}]/u, capitaliseFirst);
}

export function upperCase(text: string): string {
  return changeOutsideMarkup(text, /[^\0]+/g, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  return changeOutsideMarkup(text, /[^\0]+/g, (part) => part.toLowerCase());
}
