import { bestLocale } from '../../../model/match-locale.js';
import type { Catalog, Message, Wording } from './catalog.js';

/** The wording for a locale that the message has nothing for. */
export function usualWording({ byLocale, original }: Message, { base }: Catalog): Wording {
  return (
    byLocale.get(base.locale.key) ??
    [...byLocale.values()].find(({ file }) => file.locale.language === base.locale.language) ??
    (byLocale.get(original.file.locale.key) as Wording)
  );
}

/** The wording that a call gets, if any is of the language that it asks for. */
export function wordingFor({ byLocale }: Message, asked: string): Wording | undefined {
  return byLocale.get(bestLocale([...byLocale.keys()], asked) ?? '');
}
