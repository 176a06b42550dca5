import { capitaliseFirst } from '../capitalise-first.js';

/** `language` is given for the few that have case rules of their own. */
export function changeCase(text: string, mode: string, language?: string): string {
  if (mode === 'lower') return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
  if (mode === 'upper') return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
  return capitaliseFirst(text, language);
}
