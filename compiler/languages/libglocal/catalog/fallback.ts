import type { Locale } from '../locales.js';
import type { Catalog, Message, Wording } from './model.js';

function ofLanguage({ byLocale }: Message, { key, language }: Locale): Wording | undefined {
  return byLocale.get(key) ?? [...byLocale.values()].find(({ file }) => file.locale.language === language);
}

/** The wording of that locale, or else the first of its language, or else the base's. */
export function wordingFor(message: Message, locale: Locale, { base }: Catalog): Wording {
  return (
    ofLanguage(message, locale) ??
    ofLanguage(message, base.locale) ??
    (message.byLocale.get(message.original.file.locale.key) as Wording)
  );
}

/** The locales that get each wording other than the base locale's. It visits only the message's own languages. */
export function localesByWording(message: Message, catalog: Catalog): Map<Wording, Locale[]> {
  const served = new Map<Wording, Locale[]>();
  const languages = new Set([...message.byLocale.values()].map(({ file }) => file.locale.language));
  for (const language of languages) {
    for (const locale of catalog.localesOfLanguage.get(language) ?? []) {
      const wording = wordingFor(message, locale, catalog);
      if (!served.get(wording)?.push(locale)) served.set(wording, [locale]);
    }
  }
  served.delete(wordingFor(message, catalog.base.locale, catalog));
  return served;
}
