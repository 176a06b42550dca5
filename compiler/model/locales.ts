// The locales of a grammar, in every language that is translated.

import type { Reporter } from '../source/diagnostics.js';
import { suggestion } from '../source/near-miss.js';
import type { Place } from '../source/source-file.js';
import { startOf } from '../source/source-file.js';
import type { Job } from './job.js';
import { completeLocale, languageOf, languageOfCountry } from './likely-subtags.js';
import { type Locale, localeOf } from './locale-ids.js';

export { type Locale, localeOf, localeOfCatalogue } from './locale-ids.js';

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
