// The locales of a grammar, in every language that is translated.

import { localeTag } from '../../runtime/helpers/locales.js';
import { headerField, idInPath } from '../source/catalogue-header.js';
import type { Reporter } from '../source/diagnostics.js';
import { suggestion } from '../source/near-miss.js';
import type { Place, SourceFile } from '../source/source-file.js';
import { startOf } from '../source/source-file.js';
import type { Job } from './job.js';
import { completeLocale, languageOf, languageOfCountry } from './likely-subtags.js';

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

/** The same for a language's old and new codes, such as `iw` and `he`. */
export function canonicalLanguage({ language }: Locale): string {
  return languageOf(language);
}

export function isKnownLanguage({ language }: Locale): boolean {
  return completeLocale(language).script !== '';
}

/** Warns of a country's code that is written for its language's, as `cn` and `jp` are. Tells whether it is one. */
export function reportCountryCode({ language }: Locale, place: Place, reporter: Reporter): boolean {
  const likely = languageOfCountry(language);
  if (!likely) return false;
  const message = `${language} is the code of a country, and of no language, so a call that asks for its language does not get this file.`;
  reporter.warning('unknown-language', place, message, suggestion(language, likely));
  return true;
}

/** The keys that the `locales` option keeps. An id keeps the locale that it names, or else all those of its language. */
export function keptLocales(
  ids: readonly string[],
  present: Locale[],
  { sources, reporter }: Job,
): Set<string> {
  const kept = ids.flatMap((id) => {
    const wanted = localeOf(id);
    const language = canonicalLanguage(wanted);
    const matches = present.filter((each) => canonicalLanguage(each) === language).map(({ key }) => key);
    if (matches.length === 0) {
      const message = `The locales option names ${id}, which no file translates into.`;
      reporter.warning('unknown-locale', startOf(sources[0]), message);
    }
    return matches.includes(wanted.key) ? [wanted.key] : matches;
  });
  return new Set(kept);
}
