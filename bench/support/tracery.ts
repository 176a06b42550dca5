import { evaluate } from '../../compiler/index.js';
import { peer } from './peer.js';
import type { Row } from './row.js';
import { gzippedSize, ship } from './ship.js';
import { against, timeCalls } from './time.js';

interface Tracery {
  createGrammar(data: unknown): {
    addModifiers(all: object): void;
    clearState(): void;
    flatten(text: string): string;
  };
  baseEngModifiers: object;
}

/** tracery-grammar, minified and gzipped. */
const ENGINE_BYTES = 3500;

export async function speedAgainstTracery(workload: string, source: string): Promise<Row> {
  const { default: generate } = await evaluate({ filename: 'grammar.tracery', source });
  const tracery = peer<Tracery>('tracery-grammar');
  const original = tracery.createGrammar(JSON.parse(source));
  original.addModifiers(tracery.baseEngModifiers);
  const times = timeCalls({
    ours: (): string => generate(),
    tracery(): string {
      original.clearState();
      return original.flatten('#origin#');
    },
  });
  return {
    workload,
    value: times.tracery / times.ours,
    unit: '× as fast as tracery-grammar',
    detail: against(times.ours, times.tracery),
  };
}

export function shipTracery(source: string): ReturnType<typeof ship> {
  return ship({ 'main.js': "export { default } from './grammar.tracery';", 'grammar.tracery': source });
}

export function sizeAgainstTracery(workload: string, source: string, gzipped: number): Row {
  const theirs = gzippedSize(JSON.stringify(JSON.parse(source))) + ENGINE_BYTES;
  return {
    workload,
    value: gzipped / theirs,
    unit: '× its JSON and the engine, all gzipped',
    atMost: 1,
    detail: `${gzipped} against ${theirs} bytes`,
  };
}
