import { GMGEN_OPTIONS, type GmgenOptions } from './gmgen/options.js';
import type { Language } from './language.js';
import { PHRASE_OPTIONS, type PhraseOptions } from './phrase/options.js';

/** The one table of languages. The first is that of a source given as a bare string. */
export const LANGUAGES = [
  { name: 'phrase', extension: '.phr', options: PHRASE_OPTIONS, load: () => import('./phrase/index.js') },
  { name: 'gmgen', extension: '.gmgen', options: GMGEN_OPTIONS, load: () => import('./gmgen/index.js') },
] as const satisfies readonly Language[];

export interface LanguageOptions {
  phrase?: PhraseOptions | undefined;
  gmgen?: GmgenOptions | undefined;
}

export type LanguageName = (typeof LANGUAGES)[number]['name'];

/** The language that `name` picks, or else the file's extension in any letter case. */
export function findLanguage(filename: string, name?: string): Language | undefined {
  const lower = filename.toLowerCase();
  return LANGUAGES.find((language) => (name ? language.name === name : lower.endsWith(language.extension)));
}
