import { FOUNTAIN } from './fountain/row.js';
import type { GmgenOptions } from './gmgen/options.js';
import { GMGEN } from './gmgen/row.js';
import type { Language } from './language.js';
import type { LibglocalOptions } from './libglocal/options.js';
import { LIBGLOCAL } from './libglocal/row.js';
import type { PhraseOptions } from './phrase/options.js';
import { PHRASE } from './phrase/row.js';
import type { TraceryOptions } from './tracery/options.js';
import { TRACERY } from './tracery/row.js';
import { ZATLIN } from './zatlin/row.js';

/** The one table of languages. The first is that of a source given as a bare string. */
export const LANGUAGES = [PHRASE, ZATLIN, GMGEN, FOUNTAIN, LIBGLOCAL, TRACERY] as const;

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

/** The first language that claims JSON of that shape. */
export function languageOfJson(json: unknown, start?: string): Language | undefined {
  return LANGUAGES.find(({ claimsJson }) => claimsJson?.(json, start));
}
