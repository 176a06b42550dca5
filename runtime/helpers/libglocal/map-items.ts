import { type CountedOptions, countedOptions, spendOnText } from './counted-options.js';

/** The texts of a list's items. Lists may be shown inside each other, so each item counts as work. */
export function mapItems<Item>(
  items: readonly Item[],
  from: string,
  options: CountedOptions | undefined,
  defaultMaxSteps: number,
  show: (item: Item, index: number, options: CountedOptions) => string,
): string[] {
  const counted = countedOptions(options, defaultMaxSteps);
  return items.map((item, index) => spendOnText(counted.work, 1, from, show(item, index, counted)));
}
