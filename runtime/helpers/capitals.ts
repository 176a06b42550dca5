import { changeOutsideMarkup } from './markup.js';
import { lazyPattern, remembered } from './remembered.js';

/** The first character that is no white space, quote, opening bracket or mark of a span. */
const FIRST_CHARACTER = /[^\s"'“”‘’„«‹([¿¡\ufdd0-\ufdef]/u;

function titleCase(first: string): string {
  const upper = first.toUpperCase();
  // Georgian starts no word with a capital, and each digraph has a title case of its own.
  if (/[\u10d0-\u10ff]/.test(first)) return first;
  if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(first)) return String.fromCharCode(upper.charCodeAt(0) + 1);
  // Greek keeps its accents and its iota below.
  if (/[\u1f80-\u1ffc]/.test(first))
    return first
      .normalize('NFD')
      .replace(/./, (base) => base.toUpperCase())
      .normalize();
  // A ligature becomes several letters.
  return upper.replace(/(?<=[^ʼ]).+/u, (rest) => rest.toLowerCase());
}

export function capitaliseFirst(text: string): string {
  const code = text.charCodeAt(0);
  if (code > 96 && code < 123) return String.fromCharCode(code - 32) + text.slice(1);
  if (code > 64 && code < 91) return text;
  return text.replace(FIRST_CHARACTER, titleCase);
}

/** A loop is quicker here than a regular expression, which is left only the rare kinds of space. */
export function capitaliseWords(text: string): string {
  let done = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 32 || ((code < 32 || code > 159) && /\s/.test(text[i] as string))) {
      done += capitaliseFirst(text.slice(from, i + 1));
      from = i + 1;
    }
  }
  return done + capitaliseFirst(text.slice(from));
}

/** `language` is given for the few that have case rules of their own. */
export function changeCase(text: string, mode: string, language?: string): string {
  if (mode === 'lower') return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
  if (mode === 'upper') return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
  if (!language || language === 'el') return capitaliseFirst(text);
  const at = text.search(FIRST_CHARACTER);
  if (language === 'nl' && text.startsWith('ij', at)) return `${text.slice(0, at)}IJ${text.slice(at + 2)}`;
  return text.replace(FIRST_CHARACTER, (first) => {
    const upper = first.toLocaleUpperCase(language);
    return titleCase(upper === first.toUpperCase() ? first : upper);
  });
}

/** The same for every letter case of a text, with `ß` as `SS`, and the four Turkish i's as one. */
export function foldCase(text: string): string {
  return text
    .toLowerCase()
    .toUpperCase()
    .replace(/I\u0307/g, 'I');
}

/** As `capitaliseWords`, but a word also starts after a dash, a slash or other punctuation: `Old-Time`, and `Don't`. */
export const capitaliseAll = /* @__PURE__ */ remembered((text) =>
  /^[A-Za-z ]*$/.test(text)
    ? text.replace(/\S+/g, capitaliseFirst)
    : changeOutsideMarkup(
        text,
        lazyPattern("[\\p{L}\\p{N}](?:['’]?[\\p{L}\\p{N}\\p{M}])*", 'gu'),
        capitaliseFirst,
      ),
);

/** Looks past markup and signs for the first word. A name that stands for a text, `((name))` or `#name#`, stays. */
export function capitalise(text: string): string {
  const code = text.charCodeAt(0) | 32;
  if (code > 96 && code < 123) return capitaliseFirst(text);
  return changeOutsideMarkup(text, lazyPattern('\\(\\(|#\\w+#|[\\p{L}\\p{N}]', 'u'), capitaliseFirst);
}

export function upperCase(text: string): string {
  return changeOutsideMarkup(text, /[^\0]+/g, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  return changeOutsideMarkup(text, /[^\0]+/g, (part) => part.toLowerCase());
}
