import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { evaluate } from '../../compiler/index.js';
import { characterData, type GmgenData } from '../support/gmgen-character.js';
import { peer } from '../support/peer.js';
import { realGrammar } from '../support/real.js';
import type { Row } from '../support/row.js';
import { gzippedSize, ship } from '../support/ship.js';
import { against, timeCalls } from '../support/time.js';

interface Gmgen {
  GeneratorLibrary: new (data: GmgenData[]) => object;
  Generator: new (library: object, options: { Logging: number }) => { Generate(data: GmgenData): string };
}

/** A contender that leaves syntax behind, or drops a part, has done less work. */
function requireWhole(name: string, make: () => string, whole: RegExp): void {
  for (let i = 0; i < 200; i++) {
    const sheet = make();
    if (/[%@^{}|]/.test(sheet) || !whole.test(sheet))
      throw new Error(`${name} made a faulty sheet: ${sheet}`);
  }
}

async function speed(name: string, data: GmgenData[], whole: RegExp, atLeast: number): Promise<Row> {
  const { default: generate } = await evaluate({ filename: 'sheet.gmgen', source: JSON.stringify(data) });
  const { Generator, GeneratorLibrary } = peer<Gmgen>('gmgen');
  // It is built once, so only Generate is timed. It draws a definition anew at each read, where ours is fixed.
  const original = new Generator(new GeneratorLibrary(data), { Logging: 0 });
  const contenders = {
    ours: (): string => generate(),
    gmgen: (): string => original.Generate(data[0] as GmgenData),
  };
  for (const [who, make] of Object.entries(contenders)) requireWhole(who, make, whole);
  const times = timeCalls(contenders);
  return {
    workload: `gmgen: ${name}`,
    value: times.gmgen / times.ours,
    unit: '× as fast as gmgen',
    atLeast,
    detail: against(times.ours, times.gmgen),
  };
}

async function kobolds(): Promise<Row[]> {
  const path = realGrammar('gmgen/kobolds/kobolds.gmgen');
  if (!path) return [];
  const read = (name: string): unknown => JSON.parse(readFileSync(resolve(dirname(path), name), 'utf8'));
  const data = (read(path) as string[]).map(read) as GmgenData[];
  return [await speed('kobolds', data, /Kobold.* is a kobold of .*<li>/, 60), await withContext(data)];
}

async function withContext(data: GmgenData[]): Promise<Row> {
  // Two modules, so that neither is tuned to the other's calls.
  const load = async () =>
    (await evaluate({ filename: 'sheet.gmgen', source: JSON.stringify(data) })).default;
  const [plain, named] = [await load(), await load()];
  const context = { name: 'Meepo' };
  const times = timeCalls({ without: (): string => plain(), given: (): string => named(context) });
  return {
    workload: 'gmgen: kobolds with a context',
    value: times.given / times.without,
    unit: '× the time without',
    atMost: 1.15,
    detail: against(times.given, times.without),
  };
}

async function size(): Promise<Row> {
  const source = JSON.stringify(characterData());
  const { gzipped } = await ship({
    'main.js': "export { default } from './sheet.gmgen';",
    'sheet.gmgen': source,
  });
  return {
    workload: 'gmgen: a character generator',
    value: gzipped / gzippedSize(source),
    unit: '× its JSON, both gzipped',
    atMost: 1.35,
    detail: `${gzipped} against ${gzippedSize(source)} bytes`,
  };
}

export default async function run(): Promise<Row[]> {
  return [
    await speed('a character sheet', characterData(), /<h2>\w+<\/h2>.* wears a .*<li>A /, 45),
    ...(await kobolds()),
    await size(),
  ];
}
