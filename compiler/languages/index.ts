import { GMGEN_OPTIONS, type GmgenOptions } from './gmgen/options.js';
import type { Language } from './language.js';
import { LIBGLOCAL_OPTIONS, type LibglocalOptions } from './libglocal/options.js';
import { PHRASE_OPTIONS, type PhraseOptions } from './phrase/options.js';
import { TRACERY_OPTIONS, type TraceryOptions } from './tracery/options.js';

/** The one table of languages. The first is that of a source given as a bare string. */
export const LANGUAGES = [
  { name: 'phrase', extension: '.phr', options: PHRASE_OPTIONS, load: () => import('./phrase/index.js') },
  { name: 'zatlin', extension: '.ztl', load: () => import('./zatlin/index.js') },
  { name: 'gmgen', extension: '.gmgen', options: GMGEN_OPTIONS, load: () => import('./gmgen/index.js') },
  { name: 'fountain', extension: '.fountain', load: () => import('./fountain/index.js') },
  {
    name: 'libglocal',
    extension: '.lang',
    options: LIBGLOCAL_OPTIONS,
    load: () => import('./libglocal/index.js'),
  },
  {
    name: 'tracery',
    extension: '.tracery',
    options: TRACERY_OPTIONS,
    load: () => import('./tracery/index.js'),
  },
] as const satisfies readonly Language[];

export interface LanguageOptions {
  phrase?: PhraseOptions | undefined;
  gmgen?: GmgenOptions | undefined;
  libglocal?: LibglocalOptions | undefined;
  tracery?: TraceryOptions | undefined;
}

export type LanguageName = (typeof LANGUAGES)[number]['name'];

/** The language that `name` picks, or else the file's extension in any letter case. */
export function findLanguage(filename: string, name?: string): Language | undefined {
  const lower = filename.toLowerCase();
  return LANGUAGES.find((language) => (name ? language.name === name : lower.endsWith(language.extension)));
}
