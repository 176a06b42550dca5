import { completeLocale } from '../../../../runtime/helpers/locales.js';

export interface Locale {
  /** As the file has it: `pt_BR`. */
  id: string;
  name: string;
  /** The same for every spelling of the id: `pt-br`. */
  key: string;
  /** `pt`. */
  language: string;
}

export function localeOf(id: string, name = ''): Locale {
  const key = id.toLowerCase().replaceAll('_', '-');
  return { id, name, key, language: key.split('-')[0] as string };
}

/** As much of the id as `Intl` is sure to accept. Games have ids, such as `enws`, that are no language tags. */
export function intlTag({ key }: Locale): string {
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?=-|$)/.exec(key)?.[0] ?? 'en';
}

/** The same for a language's old and new codes, such as `iw` and `he`. */
export function canonicalLanguage({ language }: Locale): string {
  return completeLocale(language)?.language ?? language;
}
