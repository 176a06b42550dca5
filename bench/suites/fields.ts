import { load } from '../support/built-package.js';
import { designExamples } from '../support/real.js';
import type { Row } from '../support/row.js';
import { gzippedSize, ship } from '../support/ship.js';
import { itemRows, itemTable } from '../support/tables.js';
import { against, timeCalls } from '../support/time.js';

type Form = 'one' | 'few' | 'many';
type Adjective = Record<'m' | 'f' | 'few' | 'many', string>;
type Item = Record<Form, string> & { gender: 'm' | 'f' };

/** Takes its words from the grammar, so that both say the same. */
function handWrittenLoot(grammar: string): () => string {
  const optionsOf = (rule: string): Record<string, string>[] =>
    [...(grammar.match(`${rule} = .*`)?.[0] ?? '').matchAll(/"(.*?)" \((.*?)\)/g)].map(
      ([, text, fields = '']) => ({
        one: text,
        m: text,
        ...Object.fromEntries(fields.split(', ').map((field) => field.split(': '))),
      }),
    );
  const items = optionsOf('_item') as Item[];
  const adjectives = optionsOf('ADJ') as Adjective[];
  function loot(): string {
    const count = 1 + Math.floor(Math.random() * 9);
    const adjective = adjectives[Math.floor(Math.random() * adjectives.length)] as Adjective;
    const item = items[Math.floor(Math.random() * items.length)] as Item;
    if (count === 1) return `1 ${item.gender === 'f' ? adjective.f : adjective.m} ${item.one}`;
    return count < 5 ? `${count} ${adjective.few} ${item.few}` : `${count} ${adjective.many} ${item.many}`;
  }
  return () => `${loot()} i ${loot()}`;
}

async function lootSpeed(): Promise<Row[]> {
  const [, grammar] = designExamples('picks.md');
  if (grammar === undefined) return [];
  const generate = await load(grammar);
  const time = timeCalls({ ours: () => generate(), theirs: handWrittenLoot(grammar) });
  return [
    {
      workload: 'Polish loot, by gender and number',
      value: time.ours / time.theirs,
      unit: '× the time of hand-written code',
      atMost: 1.1,
      detail: against(time.ours, time.theirs),
    },
  ];
}

async function tableSize(): Promise<Row> {
  const files = itemTable(10_000).map(({ filename, source }) => [filename, source]);
  const { gzipped } = await ship({
    'main.js': "export { default } from './a.phr';",
    ...Object.fromEntries(files),
  });
  const rows = itemRows(10_000);
  const read = gzippedSize([0, 1].flatMap((column) => rows.map((row) => row[column])).join('\n'));
  const byRows = gzippedSize(rows.map((row) => row.slice(0, 2).join(',')).join('\n'));
  const least = Math.min(read, byRows);
  return {
    workload: 'a table of 10,000 rows and 8 columns, of which 2 are read',
    value: gzipped / least,
    unit: '× the gzipped text of those 2',
    atMost: 1.15,
    detail: `${gzipped} against ${least}`,
  };
}

export default async function run(): Promise<Row[]> {
  return [...(await lootSpeed()), await tableSize()];
}
