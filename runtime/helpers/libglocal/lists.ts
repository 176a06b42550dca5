import { countText } from '../meter.js';
import { requireIntl } from './intl.js';
import type { CountedOptions } from './references.js';
import { countedOptions } from './references.js';

/** The texts of a list's items. Lists may be shown inside each other, so each item counts as work. */
export function mapItems<Item>(
  items: readonly Item[],
  from: string,
  options: CountedOptions | undefined,
  defaultMaxSteps: number,
  show: (item: Item, index: number, options: CountedOptions) => string,
): string[] {
  const counted = countedOptions(options, defaultMaxSteps);
  return items.map((item, index) => countText(counted.work, from, show(item, index, counted)));
}

/** What we use of `Intl.ListFormat`, which the types of ES2020 lack. */
interface ListJoiner {
  format(items: readonly string[]): string;
}

const listFormats: Record<string, ListJoiner> = {};

/** "a, b, and c", as a locale writes it. */
export function joinList(items: readonly string[], word: string, tag: string): string {
  const key = `${tag} ${word}`;
  if (!listFormats[key]) {
    requireIntl('ListFormat', `join=${word}`);
    const { ListFormat } = Intl as unknown as {
      ListFormat: new (tags: string[], options: object) => ListJoiner;
    };
    listFormats[key] = new ListFormat([tag, 'en'], { type: word === 'or' ? 'disjunction' : 'conjunction' });
  }
  return listFormats[key].format(items);
}
