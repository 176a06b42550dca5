import type { Source } from '../../compiler/index.js';
import { words } from './words.js';

const COLUMNS = ['text', 'plural', 'gender', 'price', 'origin', 'maker', 'colour', 'note'];

export function itemRows(count: number): string[][] {
  const [names = [], ...others] = ['name', ...COLUMNS.slice(4)].map((seed) => words(count, seed));
  return names.map((name, i) => [
    name,
    name + (i % 7 > 0 ? 'en' : 'ai'),
    'mfn'[i % 3] as string,
    String(i % 500),
    ...others.map((column) => column[i] as string),
  ]);
}

/** A grammar that reads the first two columns of a table of eight. */
export function itemTable(count: number): Source[] {
  return [
    { filename: 'a.phr', source: 'main = One {ITEM}, two {ITEM.plural}\n@once @table ITEM = "./items.csv"' },
    { filename: 'items.csv', source: [COLUMNS, ...itemRows(count)].map((row) => row.join(',')).join('\n') },
  ];
}
