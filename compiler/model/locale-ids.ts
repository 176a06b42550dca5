// A locale as it is written. It needs nothing of CLDR, whose tables load only with a language that is translated.
import { localeTag } from '../../runtime/helpers/locales.js';
import { headerField, idInPath } from '../source/catalogue-header.js';
import type { SourceFile } from '../source/source-file.js';

export interface Locale {
  /** As it is written: `pt_BR`, `sr@latin`. */
  id: string;
  name: string;
  /** The same for every spelling: `pt-br`, `sr-latn`. */
  key: string;
  /** `pt`. */
  language: string;
}

export function localeOf(id: string, name = ''): Locale {
  const key = localeTag(id);
  return { id, name, key, language: key.split('-')[0] as string };
}

export function localeOfCatalogue({ filename, text }: SourceFile): Locale {
  const team = headerField(text, 'Language-Team')?.replace(/<.*/, '').trim() ?? '';
  // gettext's tools and editors fill in these where there is no team.
  const name = /^(?:none|language|unknown|n\/a|-)$|@|:\/\//i.test(team) ? '' : team;
  return localeOf(headerField(text, 'Language') ?? idInPath(filename), name);
}
