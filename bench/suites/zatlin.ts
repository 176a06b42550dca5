import { readFileSync } from 'node:fs';
import { evaluate } from '../../compiler/index.js';
import { peer } from '../support/peer.js';
import { realGrammar } from '../support/real.js';
import type { Row } from '../support/row.js';
import { ship } from '../support/ship.js';
import { against, timeCalls } from '../support/time.js';

interface Original {
  Zatlin: { load(source: string): { generate(): string } };
}

const ISLANDS = readFileSync(new URL('../../fixtures/zatlin/islands.ztl', import.meta.url), 'utf8');

async function load(source: string): Promise<() => string> {
  return (await evaluate(source, { language: 'zatlin' })).default;
}

async function speed(workload: string, source: string): Promise<Row> {
  const generate = await load(source);
  const original = peer<Original>('zatlin').Zatlin.load(source);
  const times = timeCalls({ ours: () => generate(), original: () => original.generate() });
  return {
    workload,
    value: times.original / times.ours,
    unit: '× as fast as zatlin',
    atLeast: 120,
    detail: against(times.ours, times.original),
  };
}

async function size(workload: string, source: string): Promise<Row> {
  const { gzipped } = await ship({
    'main.js': "export { default } from './words.ztl';",
    'words.ztl': source,
  });
  return { workload, value: gzipped, unit: 'bytes minified and gzipped' };
}

/** Written out, the exclusion would have 2 ** depth branches. */
function sharedExclusion(depth: number): string {
  const levels = Array.from({ length: depth }, (_, i) => `x${i + 1} = x${i} ("a" | "") | x${i} ("b" | "")`);
  return `x0 = "a" | "b"\n${levels.join('\n')}\n% x0 x0 x0 x0 x0 x0 - x${depth} "c"`;
}

async function sharing(): Promise<Row[]> {
  const [shallow, deep] = [sharedExclusion(20), sharedExclusion(200)];
  const times = timeCalls({ shallow: await load(shallow), deep: await load(deep) });
  const workload = 'zatlin: an exclusion of variables shared 200 deep';
  const [small, large] = [(await size(workload, shallow)).value, (await size(workload, deep)).value];
  return [
    {
      workload,
      value: times.deep / times.shallow,
      unit: '× the time of 20 deep',
      // It does 10 times the steps, in 10 times the functions and tables. Quadratic growth would take 100 ×.
      atMost: 40,
      detail: against(times.deep, times.shallow),
    },
    {
      workload,
      value: large / small,
      unit: '× the size of 20 deep',
      atMost: 10,
      detail: `${large} against ${small} bytes`,
    },
  ];
}

async function authorsSample(): Promise<Row[]> {
  const path = realGrammar('zatlin/words.ztl');
  if (!path) return [];
  const source = readFileSync(path, 'utf8');
  const workload = "zatlin: its author's words.ztl";
  return [await speed(workload, source), { ...(await size(workload, source)), atMost: 750 }];
}

export default async function run(): Promise<Row[]> {
  const workload = 'zatlin: a phonology with exclusions';
  return [
    await speed(workload, ISLANDS),
    await size(workload, ISLANDS),
    ...(await authorsSample()),
    ...(await sharing()),
  ];
}
