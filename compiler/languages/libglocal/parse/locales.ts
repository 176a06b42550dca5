import type { Locale } from '../../../model/locales.js';

/** As much of the id as `Intl` is sure to accept. Games have ids, such as `enws`, that are no language tags. */
export function intlTag({ key }: Locale): string {
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?=-|$)/.exec(key)?.[0] ?? 'en';
}
