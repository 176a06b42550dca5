import { evaluate } from '../../compiler/index.js';
import { characterData, type GmgenData } from '../support/gmgen-character.js';
import { peer } from '../support/peer.js';
import type { Row } from '../support/row.js';
import { gzippedSize, ship } from '../support/ship.js';
import { against, timeCalls } from '../support/time.js';

interface Gmgen {
  GeneratorLibrary: new (data: GmgenData[]) => object;
  Generator: new (library: object, options: { Logging: number }) => { Generate(data: GmgenData): string };
}

/** A contender that leaves syntax behind, or drops a part, has done less work. */
function requireWholeSheets(name: string, make: () => string): void {
  for (let i = 0; i < 200; i++) {
    const sheet = make();
    if (/[%@^{}|]/.test(sheet) || !/<h2>\w+<\/h2>.* wears a .*<li>A /.test(sheet)) {
      throw new Error(`${name} made a faulty sheet: ${sheet}`);
    }
  }
}

async function speed(): Promise<Row> {
  const data = characterData();
  const { default: generate } = await evaluate({ filename: 'sheet.gmgen', source: JSON.stringify(data) });
  const { Generator, GeneratorLibrary } = peer<Gmgen>('gmgen');
  // It is built once, so only Generate is timed. It draws a definition anew at each read, where ours is fixed.
  const original = new Generator(new GeneratorLibrary(data), { Logging: 0 });
  const contenders = { ours: (): string => generate(), gmgen: (): string => original.Generate(data[0]) };
  for (const [name, make] of Object.entries(contenders)) requireWholeSheets(name, make);
  const times = timeCalls(contenders);
  return {
    workload: 'gmgen: a character sheet',
    value: times.gmgen / times.ours,
    unit: '× as fast as gmgen',
    atLeast: 30,
    detail: against(times.ours, times.gmgen),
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
    atMost: 1.5,
    detail: `${gzipped} against ${gzippedSize(source)} bytes`,
  };
}

export default async function run(): Promise<Row[]> {
  return [await speed(), await size()];
}
