import type { LocaleReport } from '../../../model/report.js';
import type { Catalog } from './catalog.js';

/** What is left to translate of the base file's messages. Local ones belong to one language, and do not count. */
export function describeLocales({ base, locales, messages }: Catalog): LocaleReport[] {
  const own = messages.filter(({ original, visibility }) => original.file === base && visibility !== 'local');
  return locales.map(({ id, name, key }) => {
    const lacking = own.filter(({ byLocale }) => !byLocale.has(key));
    return {
      id,
      name,
      missing: lacking.filter(({ outdatedIn }) => !outdatedIn.has(key)).map((message) => message.id),
      outdated: own.filter(({ outdatedIn }) => outdatedIn.has(key)).map((message) => message.id),
    };
  });
}
